"""A peer as a whole process, run from the folder above this one.

python -m peers JOB MATRIX LIST OUTPUT...   does the job; LIST is its vertices or groups, or `-`
python -m peers read MATRIX                 prints the matrix's size, and the seconds that reading it took
"""

import sys
import time

from peers import files, jobs

if sys.argv[1] == "read":
    began = time.perf_counter()
    matrix = files.read(sys.argv[2]).tocsr()
    print(matrix.shape[0], matrix.nnz, time.perf_counter() - began)
else:
    files.convert(getattr(jobs, sys.argv[1]), *sys.argv[2:])
