"""Draws the five-part breakdown of a grid's time as SVG."""

from collections.abc import Iterator
from html import escape

from suite.tables import figure, printable

PARTS = {
    "searchSpmspv": ("search: SpMSpV", "#56b4e9"),
    "searchOther": ("search: other", "#cc79a7"),
    "orderingSpmspv": ("ordering: SpMSpV", "#0072b2"),
    "orderingSorting": ("ordering: sorting", "#e69f00"),
    "orderingOther": ("ordering: other", "#009e73"),
}
WIDTH = 760
LEFT = 130
BAR = 550
ROW = 32
KEY = 148


def breakdown(seconds_by_matrix: dict[str, dict[str, float]]) -> str:
    """One bar for each matrix, cut by share, with its total beside it."""
    height = ROW * (len(seconds_by_matrix) + 2)
    shapes = [shape for row, bar in enumerate(seconds_by_matrix.items()) for shape in _bar(ROW * row + 16, *bar)]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" '
            'font-size="13" fill="#222">',
            f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
            *shapes,
            *_key(height - ROW),
            "</svg>\n",
        ]
    )


def _bar(top: int, matrix: str, seconds: dict[str, float]) -> Iterator[str]:
    total = sum(seconds.values())
    yield f'<text x="{LEFT - 10}" y="{top + 16}" text-anchor="end">{escape(printable(matrix))}</text>'
    left = float(LEFT)
    for part, (_, colour) in PARTS.items():
        width = BAR * seconds[part] / total
        yield f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}" height="22" fill="{colour}"/>'
        left += width
    yield f'<text x="{LEFT + BAR + 10}" y="{top + 16}">{figure(total)} s</text>'


def _key(top: int) -> Iterator[str]:
    for place, (name, colour) in enumerate(PARTS.values()):
        yield f'<rect x="{16 + KEY * place}" y="{top}" width="14" height="14" fill="{colour}"/>'
        yield f'<text x="{36 + KEY * place}" y="{top + 12}">{name}</text>'
