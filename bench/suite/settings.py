"""What the command line asks of a benchmark."""

from dataclasses import dataclass
from pathlib import Path

from suite.programs import GridRcm


@dataclass(frozen=True)
class Settings:
    paths: list[Path]
    variants: list[GridRcm]  # measured beside the default GridRcm()
    repeat: int | None
    runs: int
    heaps: tuple[str, str]  # of a node and of the coordinator, as -Xmx takes them
    suffixes: list[str]  # of the files that `readers` measures; empty for all
    plot: Path | None  # where `grid` draws its breakdown
    side: int | None  # of the mesh that is simulated
