package io.gridrcm.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The examples at the end of a command's help. */
final class Examples {
    private static final List<String> LINES = List.of(
            "gridrcm order a.mtx -o permutation.txt",
            "gridrcm order a.mtx -o p.npy --matrix-out reordered.npz",
            "gridrcm order blocks/ --matrix-out 'b{}.petsc' --slices 8",
            "gridrcm order a.mtx --refine --keep-better -o permutation.txt",
            "gridrcm order a.mtx --method fill -o permutation.txt",
            "gridrcm order tall.mtx --columns -o columns.txt",
            "gridrcm order a.mtx --parts 8 --matrix-out 'rank{}.petsc'",
            "gridrcm order a.mtx --grid 2x3 --json",
            "gridrcm order a.mtx --server http://localhost:8080 -o permutation.txt",
            "gridrcm order a.mtx --base 1 -o p.txt    # for A(p, p) in MATLAB or Julia",
            "xz -dc a.mtx.xz | gridrcm order - -o - > permutation.txt",
            "gridrcm compare a.mtx",
            "gridrcm compare large.npz --methods rcm,amd,nd --json",
            "gridrcm jobs list --state failed --server http://localhost:8080",
            "gridrcm jobs fetch ID -o permutation.txt --server http://localhost:8080",
            "gridrcm stats a.mtx",
            "gridrcm stats a.mtx --permutation from-matlab.txt --base 1 --json");

    private Examples() {}

    static void addTo(CommandSpec command) {
        List<String> own = new ArrayList<>();
        for (String line : LINES) {
            if (line.contains("gridrcm " + command.name() + " ")) {
                own.add("  " + line);
            }
        }
        if (!own.isEmpty()) {
            command.usageMessage().footerHeading("%nExamples:%n").footer(own.toArray(new String[0]));
        }
    }
}
