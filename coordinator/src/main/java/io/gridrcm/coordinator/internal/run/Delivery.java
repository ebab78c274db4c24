package io.gridrcm.coordinator.internal.run;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.program.RootOutput;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.internal.spy.SpyResult;
import io.gridrcm.formats.internal.write.vector.ComputedValues;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a job's results out of the cells: into its folder, or through the nodes to their output root. */
final class Delivery implements Run.Outputs {
    private static final int STRETCH = 1 << 18;

    private final RunningJob job;
    private final JobFolder folder;
    private final VertexNames names;
    private final @Nullable RootOutput output;
    private final RootOutput.@Nullable Opened opened;

    /** Refuses an output that cannot be written, so make this before the work begins. */
    Delivery(RunningJob job, Attempt grid, VertexNames names) throws IOException {
        this.job = job;
        this.folder = job.folder();
        this.names = names;
        JobSpec.Output wanted = job.spec().output();
        output = wanted == null
                ? null
                : RootOutput.of(wanted.path(), wanted.slices() == null ? 0 : wanted.slices(), wanted.overwrite());
        opened = output == null
                ? null
                : output.open(grid, folder.receipts(), job.record().paths());
    }

    @Override
    public boolean wants(String result) {
        return job.spec().results().contains(result) || (output != null && result.equals(Result.MATRIX));
    }

    @Override
    public List<String> take(String name, Result result, Report report) throws IOException {
        if (result instanceof Result.OfMatrix matrix) {
            if (opened != null) {
                return opened.write(matrix, report);
            }
            folder.writeMatrix(name, matrix.built().entries().watchedBy(this::showStored), matrix.symmetry());
        } else if (result instanceof Result.OfVertices values) {
            folder.writeValues(name, new ComputedValues(values, names, this::showStored));
        } else if (result instanceof Result.OfPermutation permutation) {
            store(permutation.newOfOld());
        } else if (result instanceof Result.OfOrders both
                && both.orders().size() == 2) { // either may be asked for alone
            folder.writeDensities(
                    requireNonNull(both.orders().get(0).density()),
                    requireNonNull(both.orders().get(1).density()));
        } else {
            folder.writePicture(name, SpyResult.toPng(result));
        }
        return List.of();
    }

    /** What the nodes write, if the job has an output. */
    @Nullable
    List<String> files() {
        return output == null ? null : output.names();
    }

    /** In both directions, and the own ids in the new order, so that each download is one pass over a file. */
    private void store(Vector newOfOld) throws IOException {
        store(newOfOld, true);
        showStored(0.5);
        store(Result.OfPermutation.inverseOf(newOfOld), false);
        if (names.areOwn()) {
            try (StoredList oldOfNew = folder.readPermutation(false);
                    StoredText.Writer file = folder.writeIds()) {
                for (int[] vertices = oldOfNew.next(); vertices.length > 0; vertices = oldOfNew.next()) {
                    names.list(vertices, file::append);
                }
                file.commit();
            }
        }
    }

    private void store(Vector list, boolean inverse) throws IOException {
        try (StoredList.Writer file = folder.writePermutation(inverse)) {
            for (long from = 0; from < list.length(); from += STRETCH) {
                file.append(Result.OfPermutation.stretchOf(
                        list, (int) from, (int) Math.min(list.length(), from + STRETCH)));
            }
            file.commit();
        }
    }

    private void showStored(double share) {
        job.entered(Listener.Phase.STORING, share);
    }
}
