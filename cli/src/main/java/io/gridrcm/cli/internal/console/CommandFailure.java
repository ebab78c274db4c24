package io.gridrcm.cli.internal.console;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.graph.internal.block.RefusedException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine.ExitCode;

/** Why a command ended early: one line for the user, and an exit status. */
public final class CommandFailure extends RuntimeException {
    private final int status;

    public CommandFailure(int status, String message) {
        super(message);
        this.status = status;
    }

    public static CommandFailure usage(String message) {
        return new CommandFailure(ExitCode.USAGE, message);
    }

    /** Reads an option's value with a parser that throws {@link IllegalArgumentException}. */
    public static <T> T parsing(String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw usage(option + ": " + e.getMessage());
        }
    }

    public static int requirePositive(String option, int value) {
        if (value < 1) {
            throw usage(option + " must be at least 1, not " + value);
        }
        return value;
    }

    /** Finds the cause that a user can act on, however deep another thread has wrapped it. */
    public static CommandFailure of(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof CommandFailure failure) {
                return failure;
            } else if (cause instanceof BadInputException || cause instanceof RefusedException) {
                return usage(String.valueOf(cause.getMessage()));
            } else if (cause instanceof OutOfMemoryError) {
                return new CommandFailure(ExitCode.SOFTWARE, "out of memory; give Java more with JAVA_OPTS=-Xmx<size>");
            } else if (cause instanceof IOException io) {
                return new CommandFailure(ExitCode.SOFTWARE, describe(io));
            }
        }
        return new CommandFailure(ExitCode.SOFTWARE, thrown.toString());
    }

    /** The failure, told so that the user can look the job up. */
    public static CommandFailure ofJob(String id, Throwable thrown) {
        CommandFailure plain = of(thrown);
        String message = String.valueOf(plain.getMessage());
        CommandFailure named = new CommandFailure(
                plain.status, message.contains("job " + id) ? message : message + " (job " + id + ")");
        named.initCause(thrown);
        return named;
    }

    public int status() {
        return status;
    }

    private static String describe(IOException e) {
        if (e instanceof FileSystemException failed) {
            return failed.getFile() + ": " + Printable.reason(failed);
        }
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
}
