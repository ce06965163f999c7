# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of NXP segment LCD controllers

maintainers: []

description:
  One node is one glass, with the chip or the cascade of chips that drives it.

select: false

allOf:
  - $ref: segment-lcd-common.yaml#

properties:
  nxp,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many backplanes the glass has. One is static drive.
    enum: [ 1, 2, 3, 4, 6, 8, 9 ]
    default: 4

  nxp,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The bias of the glass, 1/2, 1/3 or 1/4. Static drive has none.
    enum: [ 2, 3, 4 ]
    default: 3

  nxp,subaddresses:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The levels on each chip's A pins, in the order of the columns, plus 8 for
      a chip on the second I2C address. No two are the same. Without this
      property there is one chip, at subaddress 0.
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  nxp,ignore-nak:
    type: boolean
    description:
      The I2C acknowledge pin is not wired, as is common with a chip on glass,
      so the chip never answers.

  nxp,vlcd-microvolt:
    description: The LCD voltage to start with.

  nxp,vlcd-min-microvolt:
    description:
      The lowest LCD voltage for the glass at 20 degrees Celsius. Without a
      range, the voltage is fixed.

  nxp,vlcd-max-microvolt:
    description: The highest LCD voltage for the glass at 20 degrees Celsius.

dependencies:
  nxp,vlcd-min-microvolt: [ 'nxp,vlcd-max-microvolt' ]
  nxp,vlcd-max-microvolt: [ 'nxp,vlcd-min-microvolt' ]

additionalProperties: true
