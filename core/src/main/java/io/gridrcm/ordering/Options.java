package io.gridrcm.ordering;

import java.util.Objects;

/** How to order a graph. Immutable; the kernel, the threads and the progress listener never change the result. */
public final class Options {
    /** The effort of a refinement that takes up to about 50 times as long as the plain ordering, plus a second. */
    public static final int DEFAULT_EFFORT = 10;

    public static final int MAX_EFFORT = 100_000;

    private final Start start;
    private final Method method;
    private final int effort;
    private final int dissectionEffort;
    private final boolean keepBetter;
    private final Kernel kernel;
    private final int threads;
    private final Progress progress;

    private Options(
            Start start,
            Method method,
            int effort,
            int dissectionEffort,
            boolean keepBetter,
            Kernel kernel,
            int threads,
            Progress progress) {
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(method, "method");
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
        if (effort < 0 || effort > MAX_EFFORT) {
            throw new IllegalArgumentException("the effort " + effort + " is outside 0.." + MAX_EFFORT);
        }
        if (dissectionEffort < 1 || dissectionEffort > MAX_EFFORT) {
            throw new IllegalArgumentException("the effort " + dissectionEffort + " is outside 1.." + MAX_EFFORT);
        }
        if (effort > 0 && method == Method.SLOAN) {
            throw new IllegalArgumentException(
                    "refinement narrows the band at the profile's cost, so it does not go with sloan");
        }
        if (effort > 0 && method.reducesFill()) {
            throw new IllegalArgumentException(
                    "refinement narrows the band at the fill's cost, so it does not go with " + method);
        }
        if (start != Start.AUTO && method.reducesFill()) {
            throw new IllegalArgumentException(method + " makes no sweeps, so it takes no start");
        }
        this.effort = effort;
        this.dissectionEffort = dissectionEffort;
        this.keepBetter = keepBetter;
        this.start = start;
        this.method = method;
        this.kernel = Objects.requireNonNull(kernel, "kernel");
        this.threads = threads;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** {@link Method#RCM} from {@link Start#AUTO}, on every processor. */
    public static Options defaults() {
        return new Options(
                Start.AUTO,
                Method.RCM,
                0,
                DEFAULT_EFFORT,
                false,
                Kernel.LOCAL,
                Runtime.getRuntime().availableProcessors(),
                Progress.NONE);
    }

    /** A method that {@linkplain Method#reducesFill reduces fill} refuses any start but {@link Start#AUTO}. */
    public Options withStart(Start start) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    public Options withMethod(Method method) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    public Options withKernel(Kernel kernel) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    /**
     * Searches for a narrower band than the sweeps find, for a number of steps in proportion to the effort.
     *
     * @param effort 0 for no refinement, or else {@link #DEFAULT_EFFORT} for a start
     * @throws IllegalArgumentException with {@link Method#SLOAN}, or a method that reduces fill
     */
    public Options withRefinement(int effort) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    /**
     * For {@link Method#ND} alone: each further {@link #DEFAULT_EFFORT}, up to four, buys another try at a separator.
     */
    public Options withDissectionEffort(int dissectionEffort) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    /** Whether to return the input order if the method {@linkplain Method#prefers prefers} it to the one found. */
    public Options withKeepBetter(boolean keepBetter) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    /** Uses at most that many threads, the caller's among them. */
    public Options withThreads(int threads) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    public Options withProgress(Progress progress) {
        return new Options(start, method, effort, dissectionEffort, keepBetter, kernel, threads, progress);
    }

    public Start start() {
        return start;
    }

    public Method method() {
        return method;
    }

    public Kernel kernel() {
        return kernel;
    }

    /** The effort of the refinement, or 0 for none. */
    public int refinement() {
        return effort;
    }

    public int dissectionEffort() {
        return dissectionEffort;
    }

    public boolean keepBetter() {
        return keepBetter;
    }

    /** Whether some of the work needs a whole component in one memory. So does weighing two orders by their fill. */
    public boolean needsOneMachine() {
        return method.program().needsOneCell(this);
    }

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }
}
