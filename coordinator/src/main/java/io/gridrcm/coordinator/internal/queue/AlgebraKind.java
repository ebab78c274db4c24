package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.formats.internal.operand.SourcedOperands;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Runs any of the algebra's kinds on a grid. */
record AlgebraKind(Kind kind) implements JobKind {
    @Override
    public String name() {
        return kind.name();
    }

    @Override
    public String description() {
        return kind.description();
    }

    @Override
    public List<Operand> operands() {
        return kind.operands();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return kind.parameters();
    }

    @Override
    public List<String> results() {
        return kind.results();
    }

    @Override
    public Asked read(Map<String, String> shared, Arguments own) {
        return new Asked(new JobSpec(name(), own.checkedFor(kind).texts(), results(), null), JobQuery.parse(shared));
    }

    @Override
    public UnaryOperator<Job> run(RunningJob job) throws IOException, InterruptedException {
        Arguments arguments = new Arguments(job.spec().arguments());
        boolean readsDataRoot = operands().stream()
                .anyMatch(operand -> !job.record().pathsOf(operand).isEmpty());
        List<Operand> given =
                operands().stream().map(operand -> operand.under(arguments)).toList();
        try (IdHeapClaim idHeap = new IdHeapClaim();
                OperandFiles files = readsDataRoot
                        ? new RootOperands(job, given, kind.reads(arguments), idHeap)
                        : new UploadedOperands(job, given, idHeap)) {
            Demand demand = Demand.of(
                            kind.plan(files.headers(), arguments), job.options().toShape(), readsDataRoot)
                    .withIdBytes(files.idBytesOnNodes());
            KindReport report = job.attempt(demand, grid -> runOn(grid, job, files, arguments));
            return live -> live.done(report);
        }
    }

    private KindReport runOn(Attempt grid, RunningJob job, OperandFiles files, Arguments arguments) throws IOException {
        long began = System.nanoTime();
        Delivery delivery = new Delivery(job, grid);
        job.show(JobProgress.of("loading", 0));
        VertexNames names = files.names(grid);
        Operands operands = new SourcedOperands(GridBackend.workspaceOn(grid), files.sources(), names);
        Run run = Run.of(kind, operands, arguments, job.options().repeat(), job);
        KindReport report =
                KindReport.of(name(), run, grid.plan().layout().shape().toString());
        for (Map.Entry<String, Result> result : run.results().entrySet()) {
            if (result.getValue() instanceof Result.OfVertices values) {
                delivery.deliver(result.getKey(), values, names);
            } else if (result.getValue() instanceof Result.OfMatrix matrix) {
                delivery.deliver(result.getKey(), matrix);
            } else if (result.getValue() instanceof Result.OfBlocks blocks) {
                delivery.deliver(result.getKey(), blocks);
            }
        }
        return report.withWarnings(delivery.warningsAfter(files.warnings()))
                .withFiles(delivery.files())
                .withTotalSeconds(RunningJob.secondsSince(began));
    }
}
