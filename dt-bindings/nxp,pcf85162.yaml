# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf85162.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF85162 and similar segment LCD controllers

maintainers: []

description: |
  Write-only I2C controllers for glass with one to four backplanes.

    Part                          Columns   Chips on one address
    PCF8566                          24      8
    PCF85162, PCA85162, PCF8562      32      8
    PCF85176, PCA85176, PCF8576x     40      8
    PCA85134, PCF85134               60      8
    PCE85133AUG                      80      1
    PCA85132                        160      4

properties:
  compatible:
    oneOf:
      - enum:
          - nxp,pca85132
          - nxp,pca85134
          - nxp,pce85133aug
          - nxp,pcf85134
          - nxp,pcf85162
          - nxp,pcf85176
          - nxp,pcf8566
          - nxp,pcf8576
      - items:
          - enum:
              - nxp,pca85162
              - nxp,pcf8562
          - const: nxp,pcf85162
      - items:
          - enum:
              - nxp,pca85176
              - nxp,pcf8576d
          - const: nxp,pcf85176
      - items:
          - const: nxp,pcf8576c
          - const: nxp,pcf8576

  reg:
    description:
      The address of the chip, or of the cascade's master. A second address
      extends the cascade.
    minItems: 1
    maxItems: 2

  nxp,frame-frequency-hz:
    description: The frame frequency when the internal oscillator is used.
    enum: [ 60, 65, 70, 75, 80, 85, 90 ]
    default: 75

required:
  - compatible
  - reg

dependencies:
  nxp,vlcd-microvolt: [ vlcd-supply ]
  nxp,vlcd-min-microvolt: [ vlcd-supply ]

allOf:
  - $ref: nxp,lcd-common.yaml#

  - if:
      properties:
        reg:
          maxItems: 1
    then:
      properties:
        nxp,subaddresses:
          minItems: 1
          maxItems: 8
          items:
            maximum: 7
    else:
      required:
        - nxp,subaddresses

  - if:
      required:
        - clocks
    then:
      properties:
        nxp,frame-frequency-hz: false

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pcf8566
    then:
      properties:
        reg:
          minItems: 1
          maxItems: 2
          items:
            items:
              - enum: [ 0x3e, 0x3f ]
    else:
      properties:
        reg:
          minItems: 1
          maxItems: 2
          items:
            items:
              - enum: [ 0x38, 0x39 ]

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pca85132
    then:
      properties:
        nxp,subaddresses:
          minItems: 1
          maxItems: 8
          items:
            enum: [ 0, 1, 2, 3, 8, 9, 10, 11 ]
        nxp,vlcd-microvolt:
          minimum: 1800000
          maximum: 8000000
        nxp,vlcd-min-microvolt:
          minimum: 1800000
          maximum: 8000000
        nxp,vlcd-max-microvolt:
          minimum: 1800000
          maximum: 8000000
    else:
      properties:
        nxp,frame-frequency-hz: false

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pca85134
    then:
      properties:
        nxp,vlcd-microvolt:
          minimum: 2500000
          maximum: 8000000
        nxp,vlcd-min-microvolt:
          minimum: 2500000
          maximum: 8000000
        nxp,vlcd-max-microvolt:
          minimum: 2500000
          maximum: 8000000

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pce85133aug
    then:
      properties:
        reg:
          maxItems: 1
        nxp,subaddresses:
          items:
            - const: 0
        nxp,vlcd-microvolt:
          minimum: 2500000
          maximum: 5500000
        nxp,vlcd-min-microvolt:
          minimum: 2500000
          maximum: 5500000
        nxp,vlcd-max-microvolt:
          minimum: 2500000
          maximum: 5500000

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pcf85134
              - nxp,pcf85162
              - nxp,pcf85176
    then:
      properties:
        nxp,vlcd-microvolt:
          minimum: 2500000
          maximum: 6500000
        nxp,vlcd-min-microvolt:
          minimum: 2500000
          maximum: 6500000
        nxp,vlcd-max-microvolt:
          minimum: 2500000
          maximum: 6500000

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pcf8566
              - nxp,pcf8576
    then:
      properties:
        nxp,vlcd-microvolt: false
        nxp,vlcd-min-microvolt: false
        nxp,vlcd-max-microvolt: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pcf8562", "nxp,pcf85162";
            reg = <0x38>;
            label = "front";
            nxp,backplanes = <2>;
            nxp,bias = <2>;

            line-0 {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    decimal-point = <1 1>;
                    segments = <0 0>, <0 1>, <3 0>, <3 1>, <2 1>, <1 0>, <2 0>;
                };
            };
        };
    };

  - |
    // Three chips on two addresses, with an adjustable LCD voltage
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pca85132";
            reg = <0x38>, <0x39>;
            retain-state-suspended;
            vdd-supply = <&vdd_3v3>;
            vlcd-supply = <&vlcd>;
            nxp,frame-frequency-hz = <90>;
            nxp,subaddresses = <0 1 8>;
            nxp,vlcd-max-microvolt = <5500000>;
            nxp,vlcd-microvolt = <5000000>;
            nxp,vlcd-min-microvolt = <4500000>;
        };
    };
