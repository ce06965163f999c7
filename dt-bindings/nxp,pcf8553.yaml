# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8553.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8553, PCF8551 and PCA8561 segment LCD controllers

maintainers: []

description:
  Controllers with registers, on I2C or SPI, for one to four backplanes. The
  PCF8553 and PCA8553 have 40 columns, the PCF8551 has 36, and the PCA8561 has
  18. They cannot form a cascade.

properties:
  compatible:
    enum:
      - nxp,pca8553
      - nxp,pca8561
      - nxp,pcf8551
      - nxp,pcf8553

  reg:
    description: The I2C address, 0x38 to 0x3b, or the chip select.
    items:
      - maximum: 0x3b

  reset-gpios:
    description: The RST pin, which is active low.
    maxItems: 1

  spi-3wire:
    description:
      The SDIO pin carries data both ways, and the host lets go of it to listen.
      Without this, the chip is not to be read over SPI.

  spi-max-frequency:
    maximum: 5000000

  nxp,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many backplanes the glass has. One is static drive.
    minimum: 1
    maximum: 4
    default: 4

  nxp,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The bias of the glass, 1/2 or 1/3. Static drive has none.
    enum: [ 2, 3 ]
    default: 3

  nxp,boost:
    type: boolean
    description: The stronger drive, for a large glass. It takes more current.

  nxp,frame-frequency-hz:
    description: The frame frequency when the internal oscillator is used.
    enum: [ 32, 64, 96, 128, 160, 192, 224, 256 ]
    default: 64

  nxp,inversion-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The waveforms are inverted after each line, or with 0 after each frame.
    maximum: 1
    default: 1

  nxp,vlcd-microvolt:
    description: The LCD voltage to start with.
    minimum: 1800000
    maximum: 5500000

  nxp,vlcd-min-microvolt:
    description: The lowest LCD voltage for the glass. Without a range, it is fixed.
    minimum: 1800000
    maximum: 5500000

  nxp,vlcd-max-microvolt:
    description: The highest LCD voltage for the glass.
    minimum: 1800000
    maximum: 5500000

required:
  - compatible
  - reg

dependencies:
  nxp,vlcd-microvolt: [ vlcd-supply ]
  nxp,vlcd-min-microvolt: [ vlcd-supply, 'nxp,vlcd-max-microvolt' ]
  nxp,vlcd-max-microvolt: [ 'nxp,vlcd-min-microvolt' ]

allOf:
  - $ref: segment-lcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      not:
        properties:
          compatible:
            contains:
              const: nxp,pca8553
    then:
      properties:
        nxp,frame-frequency-hz:
          maximum: 128

  - if:
      required:
        - clocks
    then:
      properties:
        nxp,frame-frequency-hz: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pca8561";
            reg = <0x38>;
            vlcd-supply = <&vlcd>;
            nxp,frame-frequency-hz = <96>;
            nxp,vlcd-microvolt = <3300000>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "nxp,pcf8553";
            reg = <0>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            spi-3wire;
            spi-max-frequency = <3000000>;
            nxp,backplanes = <2>;
            nxp,boost;
        };
    };
