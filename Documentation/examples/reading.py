# SPDX-License-Identifier: GPL-2.0
def show(line: int, value: float, unit: str) -> None:
    """Return once the chips have the number, or raise OSError."""
    path = f"/sys/class/lcdseg/lcdseg0/line{line}/reading"
    with open(path, "w", encoding="utf-8") as reading:
        reading.write(f"{value}{unit}\n")


show(1, -3.27182, "°C")
