# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pca8530.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCA8530 and PCA8538 segment LCD controllers

maintainers: []

description:
  Chip-on-glass controllers on I2C or SPI, for 102 columns and up to four
  backplanes (PCA8530) or nine (PCA8538). They have a charge pump for the LCD
  voltage, and a temperature sensor that can adjust it. Up to four chips form a
  cascade, whose master has subaddress 0.

properties:
  compatible:
    oneOf:
      - enum:
          - nxp,pca8530
          - nxp,pca8538
      - items:
          - const: nxp,pcf8538
          - const: nxp,pca8538

  reg:
    description: The I2C address, 0x38 to 0x3b, or the chip select.
    items:
      - maximum: 0x3b

  spi-max-frequency:
    maximum: 3000000

  spi-rx-bus-width:
    description: 0 if the SDO pin is not wired, so that the chip cannot be read.

  reset-gpios:
    description: The RST pin, which is active low.
    maxItems: 1

  vdd2-supply:
    description: The supply of the charge pump.

  nxp,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: There is no 1:3 mode.
    enum: [ 1, 2, 4, 6, 8, 9 ]

  nxp,subaddresses:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The levels on each chip's A0 and A1 pins.
    minItems: 1
    maxItems: 4
    items:
      maximum: 3

  nxp,frame-frequency-hz:
    description: The frame frequency when the internal oscillator is used.
    enum: [ 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 130, 140,
            150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280,
            290, 300 ]
    default: 80

  nxp,vlcd-microvolt:
    minimum: 4000000
    maximum: 12000000

  nxp,vlcd-min-microvolt:
    minimum: 4000000
    maximum: 12000000

  nxp,vlcd-max-microvolt:
    minimum: 4000000
    maximum: 12000000

  nxp,charge-pump-multiplier:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The charge pump makes the LCD voltage, from up to this many times VDD2.
      With 1, the LCD voltage is VDD2 itself. Without this property the pump is
      off.
    minimum: 1
    maximum: 5

  nxp,inversion-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The waveforms are inverted after this many lines, or with 0 after each
      frame.
    maximum: 7
    default: 0

  nxp,compensation-limits:
    $ref: /schemas/types.yaml#/definitions/int32-array
    description:
      The temperatures T1 to T4 in degrees Celsius, in rising order. With 20
      degrees, they divide the chip's range into six regions. Without them the
      LCD voltage is not compensated.
    items:
      - enum: [ -34, -27, -21, -15, -9, -2, 4 ]
      - enum: [ -27, -21, -15, -9, -2, 4, 10 ]
      - enum: [ 29, 38, 47, 55, 64, 73, 82 ]
      - enum: [ 38, 47, 55, 64, 73, 82, 91 ]

  nxp,compensation-slopes:
    $ref: /schemas/types.yaml#/definitions/int32-array
    description:
      How the LCD voltage changes in each region, coldest first, in millivolts
      per degree Celsius.
    minItems: 6
    maxItems: 6
    items:
      enum: [ -60, -24, -12, -6, 0, 6, 12, 24 ]

  nxp,temperature-filter:
    type: boolean
    description: The measured temperature goes through the chip's digital filter.

required:
  - compatible
  - reg

dependencies:
  nxp,compensation-limits: [ 'nxp,compensation-slopes' ]
  nxp,compensation-slopes: [ 'nxp,compensation-limits' ]

allOf:
  - $ref: nxp,lcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pca8530
    then:
      properties:
        nxp,backplanes:
          maximum: 4
        nxp,bias:
          maximum: 3
        nxp,inversion-lines:
          maximum: 3

  - if:
      required:
        - spi-max-frequency
    then:
      properties:
        nxp,ignore-nak: false

  - if:
      required:
        - clocks
    then:
      properties:
        nxp,frame-frequency-hz: false

  - if:
      required:
        - nxp,charge-pump-multiplier
    then:
      properties:
        vlcd-supply: false
    else:
      dependencies:
        nxp,vlcd-microvolt: [ vlcd-supply ]
        nxp,vlcd-min-microvolt: [ vlcd-supply ]

  - if:
      properties:
        nxp,charge-pump-multiplier:
          minimum: 2
      required:
        - nxp,charge-pump-multiplier
    then:
      required:
        - nxp,vlcd-microvolt

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "nxp,pca8530";
            reg = <0>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            spi-max-frequency = <3000000>;
            vdd2-supply = <&vdd_3v3>;
            vdd-supply = <&vdd_3v3>;
            nxp,charge-pump-multiplier = <3>;
            nxp,compensation-limits = <(-21) 4 38 73>;
            nxp,compensation-slopes = <(-24) (-12) (-6) 0 (-6) (-12)>;
            nxp,frame-frequency-hz = <100>;
            nxp,inversion-lines = <1>;
            nxp,subaddresses = <0 1>;
            nxp,temperature-filter;
            nxp,vlcd-max-microvolt = <8000000>;
            nxp,vlcd-microvolt = <7000000>;
            nxp,vlcd-min-microvolt = <6000000>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3a {
            compatible = "nxp,pcf8538", "nxp,pca8538";
            reg = <0x3a>;
            clocks = <&lcd_clock>;
            vlcd-supply = <&vlcd>;
            nxp,backplanes = <9>;
            nxp,bias = <4>;
            nxp,ignore-nak;
        };
    };
