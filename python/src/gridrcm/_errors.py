"""What the package raises."""


class GridRcmError(RuntimeError):
    """A call failed, as when Java is missing, memory runs out or the server is away."""

    __module__ = "gridrcm"


class InputError(GridRcmError, ValueError):
    """The matrix or an option was refused."""

    __module__ = "gridrcm"


class GridRcmWarning(UserWarning):
    """A result may not be what was wanted, as when PageRank has not converged."""

    __module__ = "gridrcm"
