# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rohm,bu9795a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ROHM BU9795A, BU9796A and BU9792 segment LCD controllers

maintainers: []

description:
  Controllers for four backplanes. The BU9795A has 35 columns and is on SPI. The
  BU9796A has 20 and the BU9792 has 36, and they are on I2C. The glass gets VDD
  minus the voltage on the VLCD pin.

properties:
  compatible:
    oneOf:
      - enum:
          - rohm,bu9792
          - rohm,bu9795a
          - rohm,bu9796a
      - items:
          - enum:
              - gnsemi,gnv1792s
              - icore,aip31620e
          - const: rohm,bu9792

  reg:
    maxItems: 1

  rohm,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The bias of the glass, 1/2 or 1/3.
    enum: [ 2, 3 ]
    default: 3

  rohm,drive-current-percent:
    description:
      The current of the amplifiers that drive the glass, relative to their
      normal mode. A larger glass needs more. The highest needs 3 V on the glass.
    enum: [ 50, 67, 100, 180 ]
    default: 100

  rohm,frame-frequency-hz:
    description:
      The frame frequency when the internal oscillator is used. An external
      clock is divided by 768, 648, 576 or 512 for these four.
    enum: [ 53, 64, 71, 80 ]
    default: 80

  rohm,inversion-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The waveforms are inverted after each line, or with 0 after each frame,
      which takes less current.
    maximum: 1
    default: 1

required:
  - compatible
  - reg

allOf:
  - $ref: segment-lcd-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: rohm,bu9795a
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        spi-max-frequency:
          maximum: 2500000
    else:
      properties:
        reg:
          items:
            - const: 0x3e

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "icore,aip31620e", "rohm,bu9792";
            reg = <0x3e>;
            rohm,drive-current-percent = <50>;
            rohm,frame-frequency-hz = <53>;
            rohm,inversion-lines = <0>;
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "rohm,bu9795a";
            reg = <0>;
            spi-max-frequency = <2500000>;
            vdd-supply = <&vdd_3v3>;
            rohm,bias = <2>;
        };
    };
