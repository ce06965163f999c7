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
    BL55028                          19      1
    PCF8566, BL55066                 24      8
    PCF85162, PCA85162, PCF8562      32      8
    PCF85176, PCA85176, PCF8576x     40      8
    BL55077                          40      8
    PCA85276                         40      4
    PCA85134, PCF85134, PCF8534A     60      8
    PCx85133, PCA85233, PCF8533      80      8
    PCE85133AUG                      80      1
    PCA85132, PCF85132              160      4

properties:
  compatible:
    oneOf:
      - enum:
          - belling,bl55028
          - nxp,pca85132
          - nxp,pca85133
          - nxp,pca85134
          - nxp,pca85233
          - nxp,pca85276
          - nxp,pce85133aug
          - nxp,pcf85133
          - nxp,pcf85134
          - nxp,pcf85162
          - nxp,pcf85176
          - nxp,pcf8533
          - nxp,pcf8534a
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
          - enum:
              - belling,bl55077
              - nxp,pcf8576c
          - const: nxp,pcf8576
      - items:
          - const: belling,bl55066
          - const: nxp,pcf8566
      - items:
          - const: nxp,pcf85132
          - const: nxp,pca85132

  reg:
    description:
      The address of the chip, or of the cascade's master. A second address
      extends the cascade.
    minItems: 1
    maxItems: 2

  nxp,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: There are four RAM rows.
    maximum: 4

  nxp,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: There is no 1/4 bias.
    maximum: 3

  nxp,parts:
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
    description:
      The part of each chip in a mixed cascade, in the order of
      nxp,subaddresses. The compatible is the master's. Parts with different
      command sets need an address each, and every chip's own limits hold.
    minItems: 1
    maxItems: 16
    items:
      enum: [ bl55066, bl55077, pca85132, pca85133, pca85134, pca85162,
              pca85176, pca85233, pca85276, pcf85132, pcf85133, pcf85134,
              pcf85162, pcf85176, pcf8533, pcf8534a, pcf8562, pcf8566,
              pcf8576, pcf8576c, pcf8576d ]

  nxp,frame-frequency-hz:
    description: The frame frequency when the internal oscillator is used.
    enum: [ 60, 65, 70, 75, 80, 85, 90 ]
    default: 75

required:
  - compatible
  - reg

dependencies:
  nxp,parts: [ 'nxp,subaddresses' ]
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
            enum:
              - belling,bl55028
              - nxp,pcf8566
    then:
      properties:
        reg:
          minItems: 1
          items:
            - items:
                - enum: [ 0x3e, 0x3f ]
            - items:
                - enum: [ 0x38, 0x39, 0x3e, 0x3f ]
    else:
      properties:
        reg:
          minItems: 1
          items:
            - items:
                - enum: [ 0x38, 0x39 ]
            - items:
                - enum: [ 0x38, 0x39, 0x3e, 0x3f ]

  # Equal chips have neighbouring addresses.
  - if:
      not:
        required:
          - nxp,parts
    then:
      properties:
        reg:
          anyOf:
            - minItems: 1
              maxItems: 2
              items:
                items:
                  - enum: [ 0x38, 0x39 ]
            - minItems: 1
              maxItems: 2
              items:
                items:
                  - enum: [ 0x3e, 0x3f ]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pca85132
              - nxp,pca85276
        nxp,parts: false
    then:
      properties:
        nxp,subaddresses:
          minItems: 1
          maxItems: 8
          items:
            enum: [ 0, 1, 2, 3, 8, 9, 10, 11 ]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - belling,bl55028
              - nxp,pce85133aug
    then:
      properties:
        reg:
          maxItems: 1
        nxp,parts: false
        nxp,subaddresses:
          items:
            - const: 0

  - if:
      properties:
        compatible:
          contains:
            const: belling,bl55028
    then:
      properties:
        clocks: false
        reg:
          items:
            - items:
                - const: 0x3e

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pca85132
    then:
      properties:
        nxp,vlcd-microvolt:
          minimum: 1800000
        nxp,vlcd-min-microvolt:
          minimum: 1800000
        nxp,vlcd-max-microvolt:
          minimum: 1800000
    else:
      properties:
        nxp,frame-frequency-hz: false
        nxp,vlcd-microvolt:
          minimum: 2500000
        nxp,vlcd-min-microvolt:
          minimum: 2500000
        nxp,vlcd-max-microvolt:
          minimum: 2500000

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nxp,pca85132
              - nxp,pca85133
              - nxp,pca85134
              - nxp,pca85162
              - nxp,pca85233
              - nxp,pca85276
    then:
      properties:
        nxp,vlcd-microvolt:
          maximum: 8000000
        nxp,vlcd-min-microvolt:
          maximum: 8000000
        nxp,vlcd-max-microvolt:
          maximum: 8000000
    else:
      properties:
        nxp,vlcd-microvolt:
          maximum: 6500000
        nxp,vlcd-min-microvolt:
          maximum: 6500000
        nxp,vlcd-max-microvolt:
          maximum: 6500000

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pce85133aug
    then:
      properties:
        nxp,vlcd-microvolt:
          maximum: 5500000
        nxp,vlcd-min-microvolt:
          maximum: 5500000
        nxp,vlcd-max-microvolt:
          maximum: 5500000

  # Their glass gets VDD minus the VLCD pin.
  - if:
      properties:
        compatible:
          contains:
            enum:
              - belling,bl55028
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

  - |
    // 160 columns and 80 more, on parts with different command sets
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pca85132";
            reg = <0x38>, <0x39>;
            nxp,parts = "pca85132", "pca85133";
            nxp,subaddresses = <0 9>;
        };
    };
