"""The benchmark driver. It imports no SciPy, because a child's peak memory starts from its parent's."""
