package io.gridrcm.ordering;

import java.util.Objects;

/** How to order a graph. Immutable; the threads and the progress listener never change the result. */
public final class Options {
    private final Start start;
    private final Method method;
    private final int threads;
    private final Progress progress;

    private Options(Start start, Method method, int threads, Progress progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
        this.start = Objects.requireNonNull(start, "start");
        this.method = Objects.requireNonNull(method, "method");
        this.threads = threads;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** {@link Method#RCM} from {@link Start#AUTO}, on every processor. */
    public static Options defaults() {
        return new Options(Start.AUTO, Method.RCM, Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public Options withStart(Start start) {
        return new Options(start, method, threads, progress);
    }

    public Options withMethod(Method method) {
        return new Options(start, method, threads, progress);
    }

    /** Uses at most that many threads, the caller's among them. */
    public Options withThreads(int threads) {
        return new Options(start, method, threads, progress);
    }

    public Options withProgress(Progress progress) {
        return new Options(start, method, threads, progress);
    }

    public Start start() {
        return start;
    }

    public Method method() {
        return method;
    }

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }
}
