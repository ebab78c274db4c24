package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.formats.internal.generate.GeneratedMatrix;
import io.gridrcm.formats.internal.generate.MatrixFamily;
import io.gridrcm.formats.internal.generate.MatrixMarketPrinter;
import io.gridrcm.formats.internal.generate.MatrixMarketPrinter.Field;
import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.formats.internal.write.matrix.Promised;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a test matrix. */
@Command(
        name = "generate",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        customSynopsis = "gridrcm generate KIND SIZE -o FILE [OPTIONS]",
        description = "Write a test matrix of any size, as symmetric Matrix Market.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gridrcm generate stencil5 300x200 --shuffle -o mesh.mtx",
            "  gridrcm generate stencil27 100 --values -o cube.mtx.gz",
            "  gridrcm generate random 1000000 --degree 0.9 -o - | gridrcm order -"
        })
final class GenerateCommand implements Callable<Integer> {
    private static final double DEFAULT_DEGREE = 8;

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "stencil5, stencil9 or triangulation (2-D), stencil7 or stencil27 (3-D), random, star, "
                    + "or kronecker.")
    private String kind = "";

    @Parameters(
            index = "1",
            paramLabel = "SIZE",
            description = "A mesh's side, or its sides as AxB or AxBxC. For kronecker, the scale: it has 2^SIZE rows. "
                    + "For the other kinds, the number of rows.")
    private String size = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Write the matrix there, compressed if named *.gz, *.bz2, *.xz or *.zst; "
                    + "- is standard output.")
    private Path output = InputFiles.STANDARD_STREAM;

    @Option(names = "--shuffle", description = "Number the rows at random.")
    private boolean shuffle;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the shuffle and a random graph (default: 1).")
    private long seed = 1;

    @Option(
            names = "--degree",
            paramLabel = "D",
            description = "A random graph's mean degree, which may be a fraction (default: 8).")
    private @Nullable Double degree;

    @Option(names = "--unknowns", paramLabel = "N", description = "Give each point N consecutive rows (default: 1).")
    private int unknowns = 1;

    @Option(names = "--values", description = "Write a positive definite matrix, not only its pattern.")
    private boolean values;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        GeneratedMatrix matrix = CommandFailure.parsing("generate", this::matrix);
        if (output.equals(InputFiles.STANDARD_STREAM)) {
            print(matrix, terminal.out());
            terminal.out().flush();
        } else {
            writeFile(matrix);
        }
        return ExitCode.OK;
    }

    private GeneratedMatrix matrix() {
        MatrixFamily family = MatrixFamily.parse(kind);
        if (degree != null && family != MatrixFamily.RANDOM) {
            throw CommandFailure.usage("--degree applies to random, not to " + family);
        }
        GeneratedMatrix matrix = family.matrix(size, Objects.requireNonNullElse(degree, DEFAULT_DEGREE), seed)
                .withUnknowns(unknowns);
        return shuffle ? matrix.shuffled(seed) : matrix;
    }

    private void writeFile(GeneratedMatrix matrix) throws IOException {
        Promised.MATRIX_MARKET.require(output.toString(), "generate writes only Matrix Market; end the name in .mtx");
        try (OutputFiles files = new OutputFiles()) {
            try (OutputStream out = Compression.compress(output.toString(), files.open(output))) {
                print(matrix, out);
            }
            files.commit();
        }
    }

    private void print(GeneratedMatrix matrix, OutputStream out) throws IOException {
        try (ProgressBar bar = terminal.progressBar()) {
            MatrixMarketPrinter.print(
                    matrix, values ? Field.REAL : Field.PATTERN, out, fraction -> bar.advanced("writing", fraction));
        }
    }
}
