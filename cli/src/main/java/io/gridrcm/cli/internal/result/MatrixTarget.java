package io.gridrcm.cli.internal.result;

import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.StoredMatrix;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.formats.internal.write.publish.Targets;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a matrix goes: to one file or to slices, to standard output, or to files that the nodes write. */
public final class MatrixTarget implements ResultTarget {
    private static final int LIKELY_BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

    private final MatrixOutput output;
    private final Place place;

    private sealed interface Place {}

    private record Whole(OutputStream stream) implements Place {}

    private record Slices(OutputFiles files, Targets targets) implements Place {}

    private record Nodes(JobSpec.Output request) implements Place {}

    private MatrixTarget(MatrixOutput output, Place place) {
        this.output = output;
        this.place = place;
    }

    /** Refuses a file that cannot be written. What is written appears when the set is committed. */
    public static MatrixTarget among(OutputFiles files, MatrixOutput output) throws IOException {
        if (!output.slicing().isSliced()) {
            return new MatrixTarget(output, new Whole(files.open(Path.of(output.name()))));
        }
        Targets targets = new Targets(output, Path::of);
        files.reserve(targets);
        return new MatrixTarget(output, new Slices(files, targets));
    }

    public static MatrixTarget standardOutput(OutputStream out) {
        return new MatrixTarget(MatrixOutput.named("standard output.mtx"), new Whole(out));
    }

    public static MatrixTarget onNodes(MatrixOutput output, boolean overwrite) {
        Integer slices = output.slicing().isSliced() ? output.slicing().files() : null;
        return new MatrixTarget(output, new Nodes(new JobSpec.Output(output.name(), slices, overwrite)));
    }

    @Override
    public Optional<JobSpec.Output> onNodes() {
        return place instanceof Nodes nodes ? Optional.of(nodes.request()) : Optional.empty();
    }

    @Override
    public List<String> write(Result result, Report report, FileOperands files, Listener listener) throws IOException {
        Result.OfMatrix matrix = (Result.OfMatrix) result;
        return write(matrix.entries(), matrix.symmetry(), report, listener);
    }

    @Override
    public List<String> fetch(StoredResults job, Listener listener) throws IOException {
        Report report = job.report();
        long entries = report.has("entries") ? report.whole("entries") : 2 * report.whole("edges");
        return place instanceof Nodes
                ? List.of()
                : job.fetch(Result.MATRIX + "?format=stored", entries * LIKELY_BYTES_PER_ENTRY, copy -> {
                    try (StoredMatrix matrix = StoredMatrix.open(copy)) {
                        return write(matrix, matrix.symmetry(), report, listener);
                    }
                });
    }

    private List<String> write(SortedEntries entries, Symmetry symmetry, Report report, Listener listener)
            throws IOException {
        SortedEntries matrix = entries.watchedBy(share -> listener.entered(Listener.Phase.STORING, share));
        if (place instanceof Whole whole) {
            return output.write(matrix, symmetry, whole.stream());
        }
        Slices slices = (Slices) place;
        MatrixOutput form = output.slicedFor(report);
        List<String> warnings = new ArrayList<>();
        for (int slice = 0; slice < form.slicing().files(); slice++) {
            try (OutputStream out = slices.files().open(slices.targets(), slice)) {
                warnings.addAll(form.write(slice, matrix, symmetry, out));
            }
        }
        return warnings;
    }
}
