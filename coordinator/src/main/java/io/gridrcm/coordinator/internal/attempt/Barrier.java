package io.gridrcm.coordinator.internal.attempt;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Waits for one answer from each of several senders. It notes who answered, so that a double counts once. */
final class Barrier<T> {
    private final int senders;
    private final SortedMap<Integer, T> answers = new TreeMap<>();
    private final CompletableFuture<List<T>> done;

    Barrier(int senders, CompletableFuture<List<T>> done) {
        this.senders = senders;
        this.done = done;
    }

    void arrive(int sender, T answer) {
        if (answers.putIfAbsent(sender, answer) == null && answers.size() == senders) {
            done.complete(List.copyOf(answers.values()));
        }
    }

    IntStream missing() {
        return IntStream.range(0, senders).filter(sender -> !answers.containsKey(sender));
    }
}
