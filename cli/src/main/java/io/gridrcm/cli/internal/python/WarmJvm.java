package io.gridrcm.cli.internal.python;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.threads.internal.Threads;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Runs jobs for the {@link Caller} that started it, one at a time. When that process has gone, however it went, this
 * one halts, even in the middle of a job.
 */
public final class WarmJvm {
    private static final long PROBE_MILLISECONDS = 500;

    private final Caller caller;
    private final HeapReuse heap = new HeapReuse();
    private volatile boolean busy;

    private WarmJvm(Caller caller) {
        this.caller = caller;
    }

    /** Takes the file of the window. It loses its name before any matrix is in it, so none can be left behind. */
    public static void main(String[] args) {
        try {
            ByteBuffer window;
            try (FileChannel file = FileChannel.open(Path.of(args[0]), READ, WRITE, DELETE_ON_CLOSE)) {
                window = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size());
            }
            new WarmJvm(new Caller(System.in, new FileOutputStream(FileDescriptor.out), window)).serve();
        } catch (IOException | RuntimeException | Error e) {
            halt(e);
        }
    }

    private void serve() throws IOException {
        Threads.start(this::watch);
        while (true) {
            String[] words = caller.nextRequest();
            busy = true;
            answer(words);
            heap.afterJob();
            busy = false;
        }
    }

    private void answer(String[] words) throws IOException {
        try {
            caller.end(0, String.join("\n", new CallerJob(caller, words).run()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            CommandFailure failure = CommandFailure.of(e);
            caller.end(failure.status(), String.valueOf(failure.getMessage()));
        }
    }

    /** A job that computes reads nothing, and so would not see its input end. */
    private void watch() {
        try {
            while (true) {
                Thread.sleep(PROBE_MILLISECONDS);
                if (busy) {
                    caller.probe();
                } else {
                    heap.releaseIfIdle();
                }
            }
        } catch (IOException | InterruptedException e) {
            halt(e);
        }
    }

    /** A caller that is still there reads this line when it finds that the process has ended. */
    private static void halt(Throwable cause) {
        System.err.println(cause);
        Runtime.getRuntime().halt(1);
    }
}
