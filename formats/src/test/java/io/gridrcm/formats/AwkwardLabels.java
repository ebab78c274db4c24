package io.gridrcm.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Labels that some reader or spreadsheet would take for something else. */
final class AwkwardLabels {
    private static final List<String> PIECES = List.of(
            "#java",
            "%",
            "# 1",
            "007",
            "7",
            "+7",
            "-7",
            "1.10",
            "1,250",
            "1e5",
            "=1+1",
            "'=1+1",
            "@bob",
            "'",
            "\"",
            "\"a\"",
            "a,b",
            "a;b",
            "a|b",
            "New York",
            "Zürich",
            "<s>",
            "{}",
            "{'a'}",
            "[1]",
            "(0, 1)",
            "*part",
            "NA",
            "NULL",
            "nan",
            "#N/A",
            "vertex",
            "x",
            "Total",
            "TRUE",
            "a",
            "0");

    private AwkwardLabels() {}

    /** That many different ones, of which the first is a plain word. */
    static List<String> draw(Random random, int count) {
        Set<String> labels = new LinkedHashSet<>(List.of("ann"));
        while (labels.size() < count) {
            String label = PIECES.get(random.nextInt(PIECES.size()));
            labels.add(random.nextInt(3) == 0 ? label + PIECES.get(random.nextInt(PIECES.size())) : label);
        }
        return List.copyOf(labels);
    }
}
