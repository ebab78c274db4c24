"""Markdown tables, printed a row at a time so that a long run shows its progress."""

import re
from collections.abc import Sequence
from statistics import geometric_mean

MIB = 1 << 20


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in text)


def print_heading(title: str, columns: Sequence[str]) -> None:
    print(f"\n### {title}\n")
    print_row(columns)
    print("|---|" + "---:|" * (len(columns) - 1), flush=True)


def print_row(cells: Sequence[str]) -> None:
    escaped = (re.sub(r"[\\|`*_<>\[\]&~]", r"\\\g<0>", printable(cell)) for cell in cells)
    print("| " + " | ".join(escaped) + " |", flush=True)


def figure(value: float) -> str:
    """Three significant digits, or the whole number if that is longer."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


class Comparison:
    """A table of costs: the peer's, then each other program's with the peer's divided by it."""

    def __init__(self, title: str, unit: str, programs: Sequence[str]) -> None:
        peer, *others = programs
        self._ratios: list[list[float]] = []
        columns = [column for other in others for column in (f"{other}, {unit}", f"{peer} / {other}")]
        print_heading(title, ["matrix", f"{peer}, {unit}", *columns])

    def add(self, matrix: str, costs: Sequence[float]) -> None:
        peer, *others = costs
        self._ratios.append([peer / cost for cost in others])
        print_row([matrix, figure(peer), *(cell for cost in others for cell in (figure(cost), f"{peer / cost:.2f}"))])

    def finish(self) -> None:
        means = map(geometric_mean, zip(*self._ratios, strict=True))
        print_row(["geometric mean", "", *(cell for mean in means for cell in ("", f"{mean:.2f}"))])
