#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""decode.py TRACE DTB NODE: print what line 0 of a glass read, as it changed.

TRACE is QEMU's, of i2c_event and i2c_send. The chip is one PCF85162, or a
relative, as its data sheet describes it. Nothing here comes from the driver.
"""

import re
import subprocess
import sys
from typing import Iterator

NUMERALS = {
    "": " ", "abcdef": "0", "bc": "1", "abdeg": "2", "abcdg": "3", "bcfg": "4",
    "acdfg": "5", "acdefg": "6", "abc": "7", "abcdefg": "8", "abcdfg": "9",
}
Element = tuple[int, int]


class Chip:
    def __init__(self) -> None:
        self.enabled = False
        self.backplanes = 4
        self.pointer = 0
        self.subaddress = 0
        self.input_bank = self.output_bank = 0
        # The RAM is unknown until it is written.
        self.ram: dict[Element, bool] = {}

    def command(self, code: int) -> None:
        if code < 0x40:
            self.pointer = code
        elif code < 0x60:
            self.enabled = bool(code & 8)
            self.backplanes = code & 3 or 4
        elif code < 0x68:
            self.subaddress = code & 7
        elif 0x78 <= code < 0x7c:
            self.input_bank, self.output_bank = divmod(code & 3, 2)
        elif code != 0x70:
            sys.exit(f"{code:#x} makes it blink, or is no command")

    def row(self, bank: int, backplane: int) -> int:
        return backplane + 2 * bank if self.backplanes <= 2 else backplane

    def is_lit(self, element: Element) -> bool | None:
        column, backplane = element
        return self.ram.get((column, self.row(self.output_bank, backplane)))

    def data(self, byte: int) -> None:
        for bit in range(8):
            column, backplane = divmod(bit, self.backplanes)
            row = self.row(self.input_bank, backplane)
            if self.subaddress == 0:
                self.ram[self.pointer + column, row] = bool(byte << bit & 0x80)
        self.pointer += -(-8 // self.backplanes)

    def receive(self, message: list[int]) -> None:
        is_command = True
        for byte in message:
            if is_command:
                self.command(byte & 0x7f)
                is_command = bool(byte & 0x80)
            else:
                self.data(byte)


def messages(trace: str, address: int) -> Iterator[list[int]]:
    with open(trace, encoding="ascii") as file:
        for part in file.read().split("i2c_event"):
            sent = re.findall(rf"send\(addr:{address:#x}\) data:(\w+)", part)
            yield [int(byte, 16) for byte in sent]


def cells(dtb: str, node: str, name: str) -> list[int]:
    output = subprocess.check_output(["fdtget", "-d", "", dtb, node, name])
    return [int(cell) for cell in output.split()]


def digits(dtb: str, line: str) -> Iterator[dict[str, Element]]:
    for name in sorted(subprocess.check_output(["fdtget", "-l", dtb, line],
                                               text=True).split()):
        pairs = (cells(dtb, f"{line}/{name}", "segments")
                 + cells(dtb, f"{line}/{name}", "decimal-point"))
        yield dict(zip("abcdefg.", zip(pairs[::2], pairs[1::2])))


def read_digit(chip: Chip, digit: dict[str, Element]) -> str:
    if None in map(chip.is_lit, digit.values()):
        return "?"
    lit = "".join(name for name in digit if chip.is_lit(digit[name]))
    return NUMERALS.get(lit.rstrip("."), "?") + "." * lit.count(".")


def main(trace: str, dtb: str, node: str) -> None:
    glass = list(digits(dtb, node + "/line-0"))
    backplanes = cells(dtb, node, "nxp,backplanes")[0]
    chip = Chip()
    shown = ""
    for message in messages(trace, cells(dtb, node, "reg")[0]):
        chip.receive(message)
        text = ""
        if chip.enabled and chip.backplanes == backplanes:
            text = "".join(read_digit(chip, digit) for digit in glass).strip()
        if text and text != shown:
            print(text)
        shown = text


main(*sys.argv[1:])
