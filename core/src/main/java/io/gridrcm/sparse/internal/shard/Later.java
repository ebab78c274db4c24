package io.gridrcm.sparse.internal.shard;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that may have to wait for other cells, since a cell never blocks. On a single cell, every one is there at
 * once. Unlike a {@code CompletableFuture}, it serves one thread and one reader, and catches nothing: a failure ends
 * the cell.
 */
public final class Later<T> {
    private @Nullable T value;
    private @Nullable Consumer<T> reader;

    public static <T> Later<T> of(T value) {
        Later<T> later = new Later<>();
        later.value = value;
        return later;
    }

    /** Takes the step until it gives false. A loop, so that many steps need no stack. */
    public static Later<Boolean> repeat(Supplier<Later<Boolean>> step) {
        Later<Boolean> end = new Later<>();
        resume(true, step, end);
        return end;
    }

    private static void resume(boolean again, Supplier<Later<Boolean>> step, Later<Boolean> end) {
        for (boolean more = again; more; ) {
            Later<Boolean> taken = step.get();
            if (taken.value == null) {
                taken.await(result -> resume(result, step, end));
                return;
            }
            more = taken.value;
        }
        end.complete(false);
    }

    public void complete(T result) {
        value = result;
        if (reader != null) {
            reader.accept(result);
        }
    }

    /** The value, which must be there. */
    public T now() {
        return Objects.requireNonNull(value, "the value waits for another cell");
    }

    public void await(Consumer<T> then) {
        if (value == null) {
            reader = then;
        } else {
            then.accept(value);
        }
    }

    public <U> Later<U> map(Function<T, U> step) {
        return value != null ? of(step.apply(value)) : then(result -> of(step.apply(result)));
    }

    public <U> Later<U> then(Function<T, Later<U>> step) {
        if (value != null) {
            return step.apply(value);
        }
        Later<U> next = new Later<>();
        await(result -> step.apply(result).await(next::complete));
        return next;
    }
}
