package io.gridrcm.ordering;

import java.util.Objects;

/** How to order a graph. Immutable; the kernel, the threads and the progress listener never change the result. */
public final class Options {
    private final Start start;
    private final Method method;
    private final Kernel kernel;
    private final int threads;
    private final Progress progress;

    private Options(Start start, Method method, Kernel kernel, int threads, Progress progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
        this.start = Objects.requireNonNull(start, "start");
        this.method = Objects.requireNonNull(method, "method");
        this.kernel = Objects.requireNonNull(kernel, "kernel");
        this.threads = threads;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** {@link Method#RCM} from {@link Start#AUTO}, on every processor. */
    public static Options defaults() {
        return new Options(
                Start.AUTO, Method.RCM, Kernel.LOCAL, Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public Options withStart(Start start) {
        return new Options(start, method, kernel, threads, progress);
    }

    public Options withMethod(Method method) {
        return new Options(start, method, kernel, threads, progress);
    }

    public Options withKernel(Kernel kernel) {
        return new Options(start, method, kernel, threads, progress);
    }

    /** Uses at most that many threads, the caller's among them. */
    public Options withThreads(int threads) {
        return new Options(start, method, kernel, threads, progress);
    }

    public Options withProgress(Progress progress) {
        return new Options(start, method, kernel, threads, progress);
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

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }
}
