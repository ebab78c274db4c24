package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.OrderingReport;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.coordinator.internal.program.GridMatrix;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.Verdict;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.ordering.Options;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Orders one job's matrix, stores what was found, and if asked, has the same cells permute the values. */
final class OrderingRun {
    private final RunningJob job;
    private final JobInput input;
    private final @Nullable MatrixValues values;
    private final Options wanted;

    private OrderingRun(RunningJob job, JobInput input, @Nullable MatrixValues values) {
        this.job = job;
        this.input = input;
        this.values = values;
        wanted = job.options().toOptions().withStart(input.start());
    }

    static UnaryOperator<Job> run(RunningJob job) throws IOException, InterruptedException {
        JobRecord record = job.record();
        boolean givesMatrix =
                job.spec().results().contains(JobSpec.MATRIX) || job.spec().output() != null;
        if (!record.uploaded()) {
            try (DistributedInput input = new DistributedInput(job)) {
                return new OrderingRun(job, input, givesMatrix ? input.values() : null).run();
            }
        }
        List<Input> parts = job.folder().uploadsOf(record, Operand.MATRIX);
        try (IdHeapClaim idHeap = new IdHeapClaim();
                UploadedInput input = new UploadedInput(parts, job.options(), idHeap, job::showWaiting)) {
            return new OrderingRun(job, input, givesMatrix ? input.values() : null).run();
        }
    }

    private UnaryOperator<Job> run() throws IOException, InterruptedException {
        OrderingReport report = job.attempt(demand(), this::runOn);
        boolean ownIds = input.header().ownIds();
        return live -> live.done(report, ownIds);
    }

    private Demand demand() {
        Footprint footprint =
                Footprint.ofOrdering(input.header().rows(), 2 * input.header().storedEntries(), wanted);
        if (values != null) {
            footprint = footprint.then(Extract.PERMUTE.plan(Map.of(Operand.MATRIX, values.header()), Arguments.NONE));
        }
        return Demand.of(footprint, job.options().toShape(), !job.record().uploaded())
                .withIdBytes(input.idBytesOnNodes());
    }

    private OrderingReport runOn(Attempt grid) throws IOException {
        long began = System.nanoTime();
        int rows = input.header().rows();
        Delivery delivery = new Delivery(job, grid);
        job.show(JobProgress.of("loading", 0));
        List<String> warnings = input.loadInto(grid, share -> job.show(JobProgress.of("loading", share)));
        GridMatrix matrix = new GridMatrix(grid);
        double readSeconds = RunningJob.secondsSince(began);

        job.show(JobProgress.of("ordering", 0));
        Workspace space = GridBackend.workspaceOn(grid);
        GridMatrix.Ordered ordered = order(matrix, space);

        Verdict verdict = measure(matrix);
        job.folder().writeDensities(matrix.density(false), matrix.density(true));
        store(matrix);
        if (input.header().ownIds()) {
            storeIds(grid);
        }
        List<String> ofValues = List.of();
        if (values != null) {
            delivery.deliver(JobSpec.MATRIX, permuted(values, grid, space, matrix));
            ofValues = delivery.warningsAfter(values.warnings());
        }

        Report report = new Report(
                rows,
                matrix.edges(),
                ordered.components(),
                ordered.pseudoDiameter(),
                verdict.before(),
                verdict.after(),
                null,
                "grid",
                ordered.figures(),
                new Report.Seconds(readSeconds, ordered.seconds(), RunningJob.secondsSince(began)),
                input.header().format(),
                Warnings.of(warnings, matrix.wasSymmetrised(), verdict));
        return new OrderingReport(report.withWarnings(ofValues), delivery.files());
    }

    private GridMatrix.Ordered order(GridMatrix matrix, Workspace space) {
        int rows = input.header().rows();
        return matrix.order(
                space,
                wanted,
                job.options().repeat(),
                (sweep, level, visited, labelled) -> job.show(new JobProgress(
                        labelled ? "ordering" : "searching", sweep, level, (double) visited / rows, null)));
    }

    /** Measures both orders, and leaves the cells with the one that the job is to give. */
    private Verdict measure(GridMatrix matrix) {
        job.show(JobProgress.of("measuring", 0));
        Verdict verdict =
                new Verdict(wanted, matrix.quality(wanted.method(), false), matrix.quality(wanted.method(), true));
        if (verdict.keepsInput()) {
            matrix.restoreInputOrder();
        }
        return verdict;
    }

    /** The graph is freed before the values arrive. */
    private Result.OfMatrix permuted(MatrixValues entries, Attempt grid, Workspace space, GridMatrix ordered)
            throws IOException {
        Vector oldOfNew = ordered.toVector(space);
        job.show(JobProgress.of("loading", 0));
        try (Scope scope = space.scope()) {
            Result.OfMatrix loaded = entries.load(grid, space);
            job.show(JobProgress.of("storing", 0));
            Matrix permuted = loaded.handle().extract(oldOfNew, oldOfNew);
            permuted.count(); // a grid computes only when it is asked something
            return new Result.OfMatrix(scope.export(permuted), loaded.symmetry());
        }
    }

    private void store(GridMatrix matrix) throws IOException {
        for (boolean inverse : List.of(false, true)) {
            job.show(JobProgress.of("storing", inverse ? 0.5 : 0));
            try (StoredList.Writer file = job.folder().writePermutation(inverse)) {
                matrix.fetch(inverse, file::append);
                file.commit();
            }
        }
    }

    /** In the new order, so that a download is one pass over a file, and needs no table of ids. */
    private void storeIds(Attempt grid) throws IOException {
        try (StoredList oldOfNew = job.folder().readPermutation(false);
                StoredText.Writer file = job.folder().writeIds()) {
            for (int[] vertices = oldOfNew.next(); vertices.length > 0; vertices = oldOfNew.next()) {
                input.listIds(grid, vertices, file);
            }
            file.commit();
        }
    }
}
