#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Print each list of compatibles that the given schemas allow, one a line."""

import itertools
import sys
from typing import Any, Iterator

import yaml  # type: ignore


def strings(schema: Any) -> list[str]:
    return [schema["const"]] if "const" in schema else list(schema["enum"])


def compatibles(schema: Any) -> Iterator[tuple[str, ...]]:
    if "oneOf" in schema:
        for choice in schema["oneOf"]:
            yield from compatibles(choice)
    else:
        items = schema.get("items", [schema])
        yield from itertools.product(*map(strings, items))


for path in sys.argv[1:]:
    with open(path, encoding="utf-8") as file:
        properties = yaml.safe_load(file).get("properties", {})
    if "compatible" in properties:
        for compatible in compatibles(properties["compatible"]):
            print(*compatible)
