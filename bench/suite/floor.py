"""The local engine beside one plain pass over the graph's index array, and on one thread."""

from suite import matrices
from suite.processes import run
from suite.programs import java_program
from suite.settings import Settings
from suite.tables import figure, print_heading, print_row

DEFAULT_REPEAT = 15
COLUMNS = ["matrix", "one pass, ms", "1 thread, ms", "all threads, ms", "gain of the threads", "ordering / pass"]


def measure(settings: Settings) -> None:
    print_heading("The distance from one pass (median)", COLUMNS)
    for matrix in matrices.find(settings.paths):
        program = java_program("PlainPass", "-XX:+UseParallelGC", "-Xmn32m")  # as the launcher has it
        output = run(*program, matrix, settings.repeat or DEFAULT_REPEAT).output
        plain, alone, threaded = map(float, output.split())
        times = map(figure, (plain, alone, threaded))
        print_row([matrices.name(matrix), *times, f"{alone / threaded:.2f}", f"{threaded / plain:.0f}"])
