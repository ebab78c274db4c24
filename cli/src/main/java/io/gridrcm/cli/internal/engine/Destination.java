package io.gridrcm.cli.internal.engine;

import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.formats.internal.publish.OutputFiles;
import io.gridrcm.formats.internal.publish.Targets;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.formats.internal.write.MatrixOutput;
import io.gridrcm.formats.internal.write.Slicing;
import io.gridrcm.formats.internal.write.StoredMatrix;
import io.gridrcm.formats.internal.write.WeightedVertices;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Symmetry;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a matrix goes: to one file or to slices, to standard output, or to files that the nodes write. */
public final class Destination implements ResultTarget {
    private final MatrixOutput output;
    private final Place place;
    private final List<String> warnings;

    private sealed interface Place {}

    private record Whole(OutputStream stream) implements Place {}

    private record Slices(OutputFiles files, Targets targets) implements Place {}

    private record Nodes(JobSpec.Output request) implements Place {}

    private Destination(MatrixOutput output, Place place) {
        this(output, place, new ArrayList<>());
    }

    private Destination(MatrixOutput output, Place place, List<String> warnings) {
        this.warnings = warnings;
        this.output = output;
        this.place = place;
    }

    /** Refuses a file that cannot be written. What is written appears when the set is committed. */
    public static Destination among(OutputFiles files, MatrixOutput output) throws IOException {
        if (!output.slicing().isSliced()) {
            return new Destination(output, new Whole(files.open(Path.of(output.name()))));
        }
        Targets targets = new Targets(output, Path::of);
        files.reserve(targets);
        return new Destination(output, new Slices(files, targets));
    }

    public static Destination standardOutput(OutputStream out) {
        return new Destination(MatrixOutput.named("standard output.mtx"), new Whole(out));
    }

    public static Destination onNodes(MatrixOutput output, boolean overwrite) {
        Integer slices = output.slicing().isSliced() ? output.slicing().files() : null;
        return new Destination(output, new Nodes(new JobSpec.Output(output.name(), slices, overwrite)));
    }

    /** If this has slices, the same files with their rows between those bounds. The warnings are shared. */
    Destination slicedAt(int[] bounds) {
        return place instanceof Slices
                ? new Destination(MatrixOutput.of(output.name(), Slicing.at(bounds)), place, warnings)
                : this;
    }

    @Override
    public Optional<JobSpec.Output> onNodes() {
        return place instanceof Nodes nodes ? Optional.of(nodes.request()) : Optional.empty();
    }

    public boolean holdsVertexWeights() {
        return output.holdsVertexWeights();
    }

    /** Refuses a shape or a field that the format cannot hold. */
    public void check(Shape shape) {
        output.check(shape);
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void write(Result result, VertexNames names, Activity activity) throws IOException {
        Result.OfMatrix matrix = (Result.OfMatrix) result;
        write(output, matrix.entries(), matrix.symmetry(), activity);
    }

    @Override
    public void writeStored(Path copy, Activity activity) throws IOException {
        try (StoredMatrix matrix = StoredMatrix.open(copy)) {
            write(output, matrix, matrix.symmetry(), activity);
        }
    }

    /** Writes {@code A[p][:, p]}, which the workspace computes. */
    public void writeReordered(Reordering job, Workspace space, Activity activity) throws IOException {
        FileMatrix source = sourceOf(job);
        Vector oldOfNew = oldOfNew(job, space);
        Matrix a = load(job, source, space, activity);
        VertexWeights weights = holdsVertexWeights() ? source.vertexWeights() : null;
        if (weights == null) {
            warnings.addAll(source.leftOut());
        }
        write(
                weights == null
                        ? output.offeringPattern()
                        : output.offeringPattern().with(new WeightedVertices(weights, job.permutation())),
                Extract.of(a, source.symmetry(), oldOfNew, oldOfNew).entries(),
                source.symmetry(),
                activity);
    }

    /** Writes {@code A[p][:, p]} from this heap. */
    public void writeReordered(Reordering job, Activity activity) throws IOException {
        try (Workspace space = Workspace.onThreads(job.threads())) {
            writeReordered(job, space, activity);
        }
    }

    /** Writes {@code A[:, p]} from this heap. */
    void writeReorderedColumns(Reordering job, Activity activity) throws IOException {
        try (Workspace space = Workspace.onThreads(job.threads())) {
            FileMatrix source = sourceOf(job);
            check(source.shape());
            Matrix a = load(job, source, space, activity);
            warnings.addAll(source.leftOut());
            Matrix reordered = a.extract(space.indices(a.rows()), oldOfNew(job, space));
            write(output, Workspaces.entriesOf(reordered), Symmetry.GENERAL, activity);
        }
    }

    private static FileMatrix sourceOf(Reordering job) throws IOException {
        return job.pattern() ? FileMatrix.patternOf(job.file()) : FileMatrix.of(job.file(), job.threads());
    }

    private static Vector oldOfNew(Reordering job, Workspace space) {
        return space.vector(
                IntStream.of(job.permutation().oldOfNew()).asDoubleStream().toArray());
    }

    private Matrix load(Reordering job, FileMatrix source, Workspace space, Activity activity) throws IOException {
        Matrix a = Workspaces.load(
                space, Watched.reading(source, activity), job.pattern() ? Duplicates.SUM : Duplicates.KEEP);
        warnings.addAll(source.warnings());
        return a;
    }

    private void write(MatrixOutput form, SortedEntries entries, Symmetry symmetry, Activity activity)
            throws IOException {
        SortedEntries matrix = entries.watchedBy(share -> activity.advanced("writing", share));
        if (place instanceof Whole whole) {
            warnings.addAll(form.write(matrix, symmetry, whole.stream()));
        } else if (place instanceof Slices slices) {
            for (int slice = 0; slice < form.slicing().files(); slice++) {
                try (OutputStream out = slices.files().open(slices.targets(), slice)) {
                    warnings.addAll(form.write(slice, matrix, symmetry, out));
                }
            }
        } else {
            throw new IllegalStateException("the nodes write " + form.name());
        }
    }
}
