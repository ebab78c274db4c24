"""What a competent user of SciPy and its kin would write. A library is imported only by the job that needs it."""
