# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT1621 and HT1622 segment LCD controllers

maintainers: []

description:
  Controllers for 32 columns (24 on the VK0192), whose CS, WR and DATA pins are
  the chip select, clock and data output of an SPI bus in mode 0. RD is not
  used. The HT1621 drives two to four backplanes, and the HT1622 eight at 1/4
  bias. The VLCD pin must not be above VDD.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht1621
          - holtek,ht1622
          - titanmec,tm1621
          - vinka,vk0192
      - items:
          - const: titanmec,tm1621
          - const: holtek,ht1621
      - items:
          - const: titanmec,tm1622
          - const: holtek,ht1622

  reg:
    maxItems: 1

  clocks:
    description:
      The clock or crystal on the OSCI pin, of 32768 Hz. The HT1621 also takes
      a clock of 256 kHz.
    maxItems: 1

  spi-max-frequency:
    maximum: 500000

  holtek,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many backplanes the glass has. There is no static drive.
    enum: [ 2, 3, 4, 8 ]

  holtek,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The bias of the glass, as n for 1/n.
    enum: [ 2, 3, 4 ]

required:
  - compatible
  - reg

allOf:
  - $ref: segment-lcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - vinka,vk0192
    then:
      properties:
        spi-max-frequency:
          minimum: 4000
        holtek,backplanes:
          const: 8
        holtek,bias:
          const: 4
    else:
      properties:
        holtek,backplanes:
          maximum: 4
          default: 4
        holtek,bias:
          maximum: 3
          default: 3

  - if:
      not:
        properties:
          compatible:
            contains:
              const: titanmec,tm1621
    then:
      properties:
        spi-max-frequency:
          maximum: 300000

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "holtek,ht1621";
            reg = <0>;
            spi-max-frequency = <150000>;
            vdd-supply = <&vdd_3v3>;
            holtek,backplanes = <3>;
            holtek,bias = <2>;
        };
    };
