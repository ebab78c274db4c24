"""Markdown tables, printed a row at a time so that a long run shows its progress."""

import re
from collections.abc import Sequence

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
