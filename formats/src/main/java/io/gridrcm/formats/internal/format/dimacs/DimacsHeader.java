package io.gridrcm.formats.internal.format.dimacs;

import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The line {@code p name vertices edges} that opens a DIMACS or PACE file.
 *
 * @param edges as declared, which may count each undirected edge from both ends
 */
record DimacsHeader(String name, int vertices, long edges) {
    private static final Set<String> GRAPHS = Set.of(
            "edge", "edges", "col", "clq", "sp", "max", "min", "asn", "tw", "td", "tdp", "tww", "cep", "ds", "vc",
            "ocr");
    private static final String FORMULA =
            "a DIMACS CNF formula, not a graph; write the pairs of variables that share a clause as an edge list";
    private static final String HYPERGRAPH =
            "a PACE hypergraph, not a graph; write the pairs of vertices that share a set as an edge list";
    private static final Map<String, String> OTHERS = Map.of(
            "cnf", FORMULA,
            "wcnf", FORMULA,
            "sat", FORMULA,
            "hs", HYPERGRAPH,
            "htd", HYPERGRAPH,
            "aux", "a DIMACS file of coordinates or queries, not a graph; give the .gr file that it belongs to");

    /** Whether the first lines are those of a problem, and not edges from vertices named {@code c} and {@code p}. */
    static boolean opens(LineCursor lines) throws IOException {
        TextBlock text = lines.text();
        if (!reach(lines) || !text.nextWord()) {
            return false;
        }
        String name = text.word().toLowerCase(Locale.ROOT);
        if (name.equals("aux")) {
            return text.nextWord() && text.word().equals("sp");
        }
        if (!text.nextWord() || text.natural() < 0 || !text.nextWord() || text.natural() < 0) {
            return false;
        }
        return GRAPHS.contains(name) || OTHERS.containsKey(name) || (!name.matches("\\d+") && edgeFollows(lines));
    }

    private static boolean edgeFollows(LineCursor lines) throws IOException {
        if (!nextStatement(lines)) {
            return false;
        }
        String line = StandardCharsets.ISO_8859_1.decode(lines.text().line()).toString();
        return line.strip().matches("([ea]\\s++)?\\d++\\s++\\d++");
    }

    static DimacsHeader read(LineCursor lines) throws IOException {
        if (!reach(lines)) {
            throw new BadContentException("a DIMACS graph starts with 'p problem vertices edges', after its comments");
        }
        String name = lines.then("problem").text().word().toLowerCase(Locale.ROOT);
        if (OTHERS.containsKey(name)) {
            throw new BadContentException("this is " + OTHERS.get(name));
        }
        long vertices = lines.then("number of vertices").count("the number of vertices");
        if (name.equals("ocr")) {
            vertices += lines.then("second side").count("the size of the second side");
        }
        long edges = lines.then("number of edges").count("the number of edges");
        return new DimacsHeader(name, Size.of(vertices, vertices, false).rows(), edges);
    }

    private static boolean reach(LineCursor lines) throws IOException {
        return nextStatement(lines) && lines.text().word().equalsIgnoreCase("p");
    }

    private static boolean nextStatement(LineCursor lines) throws IOException {
        while (lines.nextData()) {
            if (Character.toLowerCase(lines.text().word().charAt(0)) != 'c') {
                return true;
            }
        }
        return false;
    }
}
