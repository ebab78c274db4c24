package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Takes the diagonal out of a block, and merges a pattern's duplicates. */
public final class Trimming {
    private final Block block;
    private final Adjacency lists;
    private final IntUnaryOperator diagonal;
    private final Pages trimmed;

    /** The function gives the column in which a row meets the diagonal, or -1 if that is in another block. */
    public Trimming(Block block, IntUnaryOperator diagonal) {
        this.block = block;
        this.diagonal = diagonal;
        lists = block.lists();
        trimmed = new Pages(block.shape(), lists.pageShift());
    }

    /** Leaves the block as it is, and shares the pages that lose nothing. */
    public Block copy(Team team) {
        team.forEach(trimmed.count(), block.entries(), page -> {
            int kept = countKept(page);
            if (kept == lists.end(lists.lastListOf(page))) {
                share(page);
                for (int row = trimmed.firstRow(page); row < trimmed.endRow(page); row++) {
                    trimmed.ends[row] = lists.end(row);
                }
            } else {
                trimmed.allocate(page, kept);
                fill(page);
            }
        });
        return trimmed.toBlock();
    }

    /** Takes over the block's pages, which nobody else may hold. */
    public Block inPlace(Team team) {
        if (block.knownHollow) {
            return block;
        }
        team.forEach(trimmed.count(), block.entries(), page -> {
            share(page);
            int kept = fill(page);
            // A kernel may read past the last row, and must find no value there that it would refuse.
            Arrays.fill(trimmed.words[page], kept * trimmed.wordsEach, trimmed.words[page].length, 0);
        });
        return trimmed.toBlock();
    }

    private void share(int page) {
        trimmed.columns[page] = lists.page(trimmed.firstRow(page));
        trimmed.words[page] = block.words(trimmed.firstRow(page));
    }

    private int countKept(int page) {
        int kept = 0;
        for (int row = trimmed.firstRow(page); row < trimmed.endRow(page); row++) {
            kept += countRow(row);
        }
        return kept;
    }

    private int countRow(int row) {
        int[] columns = lists.page(row);
        int dropped = diagonal.applyAsInt(row);
        int keepsRepeats = -trimmed.wordsEach;
        int kept = 0;
        for (int at = lists.start(row), end = lists.end(row), previous = -1; at < end; at++) {
            int column = columns[at];
            int distance = column ^ dropped;
            // The sign bits say that it is off the diagonal, and that it is no repeat or may be one.
            kept += ((distance | -distance) & ((previous - column) | keepsRepeats)) >>> 31;
            previous = column;
        }
        return kept;
    }

    private int fill(int page) {
        int size = 0;
        for (int row = trimmed.firstRow(page); row < trimmed.endRow(page); row++) {
            size = fillRow(row, trimmed.columns[page], trimmed.words[page], size);
            trimmed.ends[row] = size;
        }
        return size;
    }

    private int fillRow(int row, int[] intoColumns, long[] intoWords, int size) {
        int[] columns = lists.page(row);
        long[] words = block.words(row);
        int dropped = diagonal.applyAsInt(row);
        int wordsEach = trimmed.wordsEach;
        for (int at = lists.start(row), end = lists.end(row), previous = -1; at < end; at++) {
            int column = columns[at];
            if (column != dropped && (wordsEach > 0 || column != previous)) {
                intoColumns[size] = column;
                Pages.copyValue(words, at, intoWords, size++, wordsEach);
            }
            previous = column;
        }
        return size;
    }
}
