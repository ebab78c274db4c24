"""What the command line asks of a benchmark."""

from dataclasses import dataclass
from pathlib import Path

from suite.programs import GridRcm


@dataclass(frozen=True)
class Choice:
    """Of the scoreboard's rows, inputs and build. An empty filter lets all pass."""

    groups: list[str]
    jobs: list[str]
    interfaces: list[str]
    matrices: list[str]
    seed: int
    scale: float
    runs: int | None
    cache: Path
    gap: Path | None
    launcher: Path
    arguments: list[str]  # for every command


@dataclass(frozen=True)
class Settings:
    paths: list[Path]
    variants: list[GridRcm]  # measured beside the default GridRcm()
    repeat: int | None
    heaps: tuple[str, str]  # of a node and of the coordinator, as -Xmx takes them
    plot: Path | None  # where `grid` draws its breakdown
    side: int | None  # of the mesh that is simulated
    choice: Choice
