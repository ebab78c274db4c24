package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual commands in the current folder, so that the JVM can record their classes, and from Java 25 on their
 * profiles, for a quicker start.
 */
public final class Training {
    /** Of a mesh that is just large enough for threads. */
    private static final int SIDE = 265;

    private static final List<String> COMMANDS = List.of(
            "order a.mtx -o p.txt --matrix-out a.npz",
            "order a.npz -o p.npy --json",
            "permute a.npz --permutation p.npy -o b.mtx",
            "order a.npz --matrix-out a.graph --pattern",
            "partition a.graph --parts 8 -o v.txt",
            "order a.graph --method nd -o p.txt",
            "order a.npz --method amd -o p.npy",
            "stats a.mtx",
            "analyze sssp a.npz --source 1 --weights abs -o v.npy",
            "analyze bfs a.npz --source 1 -o v.npy",
            "analyze components a.mtx -o v.txt",
            "analyze pagerank a.npz --iterations 10 -o v.csv",
            "analyze triangles a.npz -o v.npy");

    private Training() {}

    public static void main(String[] args) throws IOException {
        writeMesh(Path.of("a.mtx"));
        for (String command : COMMANDS) {
            Terminal silent =
                    new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
            if (RootCommand.execute(command.split(" "), silent) != 0) {
                throw new IllegalStateException("'" + command + "' failed");
            }
        }
    }

    /** Each vertex has a loop, and edges to three lower ones where there are any. */
    private static void writeMesh(Path file) throws IOException {
        int rows = SIDE * SIDE;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("%%MatrixMarket matrix coordinate real symmetric\n");
            out.write(rows + " " + rows + " " + (4 * rows - 2 * SIDE - 2) + "\n");
            for (int row = 1; row <= rows; row++) {
                for (int column : new int[] {row - SIDE - 1, row - SIDE, row - 1, row}) {
                    out.write(column < 1 ? "" : row + " " + column + " " + column % 7 + ".5\n");
                }
            }
        }
    }
}
