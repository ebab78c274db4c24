package io.gridrcm.cli.internal.python;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Collects between jobs, when nothing is alive, so that the next finds pages that are mapped already and no collection
 * moves its matrix. That needs a JVM whose heap does not shrink by itself, so an idle one is told to.
 */
final class HeapReuse {
    /** Fresh pages for this much cost about as much as a collection. */
    private static final long WORTH_COLLECTING = 32 << 20;

    private static final Duration IDLE = Duration.ofSeconds(Long.getLong("gridrcm.idleSeconds", 15));
    private static final String FREE_PERCENTAGE = "MaxHeapFreeRatio";

    private long usedWhenCollected;
    private long endOfJob;
    private boolean released = true;

    synchronized void afterJob() {
        endOfJob = System.nanoTime();
        released = false;
        if (used() - usedWhenCollected > WORTH_COLLECTING) {
            collect();
        }
    }

    /** Call this now and then, while no job runs. */
    synchronized void releaseIfIdle() {
        if (!released && System.nanoTime() - endOfJob > IDLE.toNanos()) {
            released = true;
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            String usual = jvm.getVMOption(FREE_PERCENTAGE).getValue();
            jvm.setVMOption(FREE_PERCENTAGE, jvm.getVMOption("MinHeapFreeRatio").getValue());
            collect();
            jvm.setVMOption(FREE_PERCENTAGE, usual);
        }
    }

    private void collect() {
        System.gc();
        usedWhenCollected = used();
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
