# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd-glass.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Segment LCD glass

maintainers: []

description: |
  The digits, icons and bar graphs of a segment LCD, and how they are wired to
  the controller. These nodes are children of the controller's node.

  An element is what lights between one segment output (a column) and one
  backplane, and is written as <column backplane>. Both count from 0. In a
  cascade, the columns are numbered on from one chip to the next. An element
  belongs to one segment, mark or LED, with three exceptions: the segments of
  one digit may share elements, a plus may include the minus, and a comma or a
  colon may include its digit's decimal point.

       7 segments     14 segments      16 segments

        ---a---        ----a----        -a1- -a2-
       |       |      | \  |  / |      | \  |  / |
       f       b      f  h i j  b      f  h i j  b
       |       |      |   \|/   |      |   \|/   |
        ---g---        -g1- -g2-        -g1- -g2-
       |       |      |   /|\   |      |   /|\   |
       e       c      e  k l m  c      e  k l m  c
       |       |      | /  |  \ |      | /  |  \ |
        ---d---        ----d----        -d1- -d2-

select: false

properties:
  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The angle in degrees at which the glass is mounted. The lines describe it
      the right way up, whatever this is.
    enum: [ 0, 180 ]
    default: 0

  leds:
    type: object
    additionalProperties: false
    description: The icons and bar graphs.

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              One element for an icon. Several for a bar graph, lowest step
              first.
            minItems: 1
            maxItems: 65535
            items:
              items:
                - description: column
                  maximum: 0xfffe
                - description: backplane
                  maximum: 8

          default-brightness:
            $ref: /schemas/types.yaml#/definitions/uint32
            description: How many steps are lit at first, unless default-state is off.

          panic-indicator: false

          single-step:
            type: boolean
            description:
              The steps are the positions of a needle, so only the one at the
              level is lit.

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

patternProperties:
  '^line-(0|[1-9][0-9]*)$':
    type: object
    additionalProperties: false
    description: A row of digits. Lines count from 0 at the top, without a gap.

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

      label:
        description: What the line is for, such as "temperature".

      default-message:
        $ref: /schemas/types.yaml#/definitions/string
        description: The text to show until there is another.

      leading-one-point:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The decimal point after the leading one.
        items:
          - description: column
            maximum: 0xfffe
          - description: backplane
            maximum: 8

    patternProperties:
      '^(minus|plus|leading-one)$':
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        description: |
          The elements of a separate sign before the digits, or of the "1"
          before the first whole digit, as on a 3 1/2 digit glass.
        minItems: 1
        maxItems: 4
        items:
          items:
            - description: column
              maximum: 0xfffe
            - description: backplane
              maximum: 8

      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position, from 0 at the left and without a gap.
            maxItems: 1

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: |
              The elements, in one of these orders:
                7 segments:  a b c d e f g
                14 segments: a b c d e f g1 g2 h i j k l m
                16 segments: a1 a2 b c d1 d2 e f g1 g2 h i j k l m
            minItems: 7
            maxItems: 16
            items:
              items:
                - description: column, or 0xffff if the glass lacks the segment
                  maximum: 0xffff
                - description: backplane
                  maximum: 8
            oneOf:
              - minItems: 7
                maxItems: 7
              - minItems: 14
                maxItems: 14
              - minItems: 16

        patternProperties:
          '^(decimal-point|comma|colon)$':
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: |
              The elements of a mark to the right of this digit, such as the two
              dots of a colon.
            minItems: 1
            maxItems: 4
            items:
              items:
                - description: column
                  maximum: 0xfffe
                - description: backplane
                  maximum: 8

        required:
          - reg
          - segments

    dependencies:
      leading-one-point: [ leading-one ]

    required:
      - '#address-cells'
      - '#size-cells'
      - digit@0

additionalProperties: true

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pcf85162";
            reg = <0x38>;

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@7,0 {
                    reg = <7 0>;
                    default-state = "on";
                    function = "alarm";
                };

                led@f,0 {
                    reg = <15 0>, <15 1>, <15 2>, <15 3>;
                    function = "tuning";
                    single-step;
                };
            };

            line-0 {
                #address-cells = <1>;
                default-message = "--";
                label = "voltage";
                leading-one = <8 1>;
                leading-one-point = <8 2>;
                minus = <8 0>;
                plus = <8 0>, <9 0>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    colon = <7 1>, <7 2>;
                    comma = <8 3>;
                    decimal-point = <1 0>;
                    segments = <1 3>, <1 2>, <1 1>, <0 0>, <0 1>, <0 3>, <0 2>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <2 0>, <2 1>, <2 2>, <2 3>, <3 0>, <3 1>, <3 2>,
                               <3 3>, <4 0>, <4 1>, <4 2>, <4 3>, <0xffff 0>, <5 0>;
                };
            };
        };
    };
