# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of segment LCD controllers

maintainers: []

description:
  What the node of any maker's controller may have, beside its glass.

select: false

allOf:
  - $ref: segment-lcd-glass.yaml#

properties:
  label:
    description: The display's name, such as "front".

  clocks:
    description: The chip's clock, if the internal oscillator is not used.
    maxItems: 1

  vdd-supply:
    description: The supply of the logic.

  vlcd-supply:
    description: The external supply of the VLCD pin.

  retain-state-suspended:
    type: boolean
    description: The picture stays on the glass while the system is suspended.

  retain-state-shutdown:
    type: boolean
    description: The picture stays on the glass when the system shuts down.

additionalProperties: true
