package io.gridrcm.coordinator.internal.run;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.operands.IdHeapClaim;
import io.gridrcm.coordinator.internal.operands.JobOperands;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Run;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.UnaryOperator;

/** A job while it runs: it takes the job from its inputs to its stored results, and shows how far that has come. */
public final class RunningJob implements Listener {
    private final TrackedJob job;
    private final JobRecord record;
    private final Attempts attempts;
    private final Run.Request request;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    RunningJob(TrackedJob job, Attempts attempts) {
        this.job = job;
        this.attempts = attempts;
        record = job.live();
        request = new Run.Request(
                Kinds.named(spec().kind()),
                new Arguments(spec().arguments()),
                options().repeat());
    }

    /** Returns how the job ends. */
    UnaryOperator<Job> run() throws IOException, InterruptedException {
        Kind kind = request.kind();
        try (IdHeapClaim idHeap = new IdHeapClaim();
                JobOperands operands = new JobOperands(this, idHeap)) {
            Footprint footprint = kind.plan(operands.headers(), request.arguments());
            Optional<String> whole = kind.needsOneCell(request.arguments());
            Demand demand = Demand.of(
                            whole.map(footprint::onOneCell).orElse(footprint),
                            options().grid(),
                            !record.paths().isEmpty())
                    .withIdBytes(operands.idBytesOnNodes());
            Report report = attempts.run(demand, grid -> runOn(grid, operands));
            boolean ownIds = operands.haveOwnIds();
            return live -> live.done(report, ownIds);
        }
    }

    private Report runOn(Attempt grid, JobOperands files) throws IOException {
        Operands operands = files.on(grid);
        Delivery delivery = new Delivery(this, grid, operands.vertexNames());
        return Run.of(request, operands, grid.plan().layout().shape().toString(), delivery, this)
                .put("files", delivery.files());
    }

    public Run.Request request() {
        return request;
    }

    JobSpec spec() {
        return record.job().spec();
    }

    public JobOptions options() {
        return record.job().options();
    }

    /** As it was when this run began. */
    public JobRecord record() {
        return record;
    }

    public JobFolder folder() {
        return job.folder();
    }

    public Attempts attempts() {
        return attempts;
    }

    @Override
    public void advanced(String activity, double share) {
        show(new JobProgress(
                JobProgress.COMPUTING, 0, 0, share, activity.equals(JobProgress.COMPUTING) ? null : activity));
    }

    @Override
    public void entered(Phase phase, double share) {
        show(JobProgress.of(phase.toString(), share));
    }

    @Override
    public void swept(int sweep, int level, boolean labels, double share) {
        show(new JobProgress(labels ? "ordering" : "searching", sweep, level, share, null));
    }

    @Override
    public void warned(String warning) {
        warnings.add(warning);
        show(Objects.requireNonNullElse(job.view().progress(), JobProgress.of(JobProgress.COMPUTING, 0)));
    }

    /** For the coordinator's own memory. */
    public void showWaiting() {
        job.show(JobState.QUEUED, JobProgress.waiting(NodePool.HELD_BY_OTHERS));
    }

    private void show(JobProgress progress) {
        job.show(JobState.RUNNING, progress.withWarnings(List.copyOf(warnings)));
    }
}
