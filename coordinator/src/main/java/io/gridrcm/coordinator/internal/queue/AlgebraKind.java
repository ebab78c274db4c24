package io.gridrcm.coordinator.internal.queue;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.sparse.Matrix;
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
        try (IdRoom room = new IdRoom();
                OperandFiles files = readsDataRoot
                        ? new RootOperands(job, operands(), room)
                        : new UploadedOperands(job, operands(), room)) {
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
        Run run = Run.of(
                kind,
                files.into(GridBackend.workspaceOn(grid)),
                arguments,
                job.options().repeat(),
                job::showComputing);
        Matrix main =
                ((Result.OfMatrix) requireNonNull(run.results().get(results().get(0)))).handle();
        long entries = main.count();
        for (Map.Entry<String, Result> result : run.results().entrySet()) {
            delivery.deliver(result.getKey(), result.getValue());
        }
        return new KindReport(
                name(),
                main.rows(),
                main.columns(),
                entries,
                "grid",
                grid.plan().layout().shape().toString(),
                new KindReport.Seconds(run.readSeconds(), run.computeSeconds(), RunningJob.secondsSince(began)),
                delivery.warningsAfter(files.warnings()),
                delivery.files());
    }
}
