"""Each kind of job through each interface, and each reader, beside the fastest peer."""

from suite.programs import SciPy
from suite.settings import Settings


def measure(settings: Settings) -> None:
    SciPy()  # says what to install, which the import below would not
    from scoreboard import board

    board.measure(settings)
