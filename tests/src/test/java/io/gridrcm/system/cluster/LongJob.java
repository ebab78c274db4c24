package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.Start;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.List;

/** A job on two cells that stays long enough in every phase to be caught there. */
final class LongJob {
    private static final List<String> PHASES =
            List.of("waiting", "loading", "beginning", "searching", "ordering", "measuring", "storing", "ended");
    private static final TestGraph GRAPH = Matrices.wideLevel(700_000);

    /** Under this rule, searching and ordering come one after the other. */
    static final String START = "george-liu";

    static final String TEXT = Matrices.text(GRAPH);
    static final int[] OLD_OF_NEW = Rcm.order(
                    GRAPH.toGraph(), Options.defaults().withStart(Start.GEORGE_LIU))
            .permutation()
            .oldOfNew();

    private LongJob() {}

    static String submit(Api api) throws IOException {
        return api.submit("grid=1x2&start=" + START, TEXT);
    }

    /** Asks without a pause, since a phase may be brief. Returns false if the job has slipped past it. */
    static boolean awaitPhase(Api api, String id, String phase) throws IOException {
        long deadline = System.nanoTime() + Jvm.TIMEOUT.toNanos();
        while (true) {
            Job job = api.job(id);
            if (PHASES.indexOf(phaseOf(job)) >= PHASES.indexOf(phase)) {
                return phaseOf(job).equals(phase);
            }
            assertThat(deadline - System.nanoTime()).as("time left for %s", job).isPositive();
        }
    }

    static String phaseOf(Job job) {
        JobProgress progress = job.progress();
        if (progress == null) {
            return "ended";
        }
        // The API says "ordering" from the end of the loading on, before the first sweep.
        return progress.phase().equals("ordering") && progress.sweep() == 0 ? "beginning" : progress.phase();
    }
}
