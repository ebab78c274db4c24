package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Files of bare numbers or labels that are no edge lists, though any two of their columns would pass for one. Each is
 * known by its shape, from a few rows, and from more only if those fit. The first that fits names the file.
 */
public final class ForeignTable {
    private static final String AS_GMSH = "save the mesh in Gmsh's format, as 'meshio convert' does";
    private static final String OR_EDGES = "; if it is an edge list, give --format edge-list";
    private static final String ELEMENTS =
            "this looks like a list of mesh elements, not of edges; " + AS_GMSH + OR_EDGES;

    /** Fewer rows than this show nothing by being alike. */
    static final int TELLING_ROWS = 4;

    /** An edge has no more fields than this, unless many lines show that it has. */
    private static final int USUAL_FIELDS = 6;

    /** The corners of the elements of a METIS 4 mesh, by its type from 1. */
    private static final int[] CORNERS_OF_TYPE = {3, 4, 8, 4};

    /** As in {@code 1: 2 3}. */
    private static final Pattern COLON = Pattern.compile("\\s*+\\w++\\s*+(:|->)(\\s|$)");

    private final EdgeLayout layout;
    private final Rows data;
    private final Row first;
    private final Rows rest;

    private ForeignTable(EdgeLayout layout) {
        this.layout = layout;
        data = layout.data;
        first = data.get(0);
        rest = data.from(1);
    }

    /** Refuses, by its name, a file that only seems to be an edge list. */
    public static void refuse(Table table, Reading reading) throws IOException {
        EdgeLayout layout = new EdgeLayout(table, reading);
        layout.comments.refuseOtherFormats(table);
        if (layout.data.size() == 0) {
            return;
        }

        String rectangle = layout.comments.rectangle();
        layout.refuseIf(rectangle != null, "the matrix is not square: " + rectangle + OR_EDGES);
        layout.refuseIf(layout.names.areCorners(), ELEMENTS);
        AmbiguousEnds.refuseTuples(layout);
        if (layout.isGuessed()) {
            new ForeignTable(layout).refuseByShape();
            AmbiguousEnds.refuse(layout);
        }
    }

    private void refuseByShape() throws IOException {
        layout.refuseIf(isScotch(), "this is a Scotch graph; convert it with 'gcv -is -om' or 'gcv -is -oc'");
        layout.refuseIf(
                isCsr(),
                "these are CSR arrays as text; build the matrix from them, and save it with scipy.sparse.save_npz");
        layout.refuseIf(
                isNumberedTable(), "this is a Triangle or TetGen table of elements or nodes, not a graph; " + AS_GMSH);
        layout.refuseIf(
                isMetisMesh(),
                "this is a METIS mesh, a list of elements and not a graph; convert it with 'm2gmetis -gtype=nodal'");
        layout.refuseIf(
                isHypergraph(),
                "this is an hMETIS hypergraph or a list of elements, not a graph; write a line for each pair of"
                        + " vertices that share a net");
        layout.refuseIf(
                isTransposed(), "this looks like a list of edges with a column for each; transpose it" + OR_EDGES);
        layout.refuseIf(
                isAdjacencyList(),
                "this is an adjacency list; write a line for each edge, as NetworkX's write_edgelist does, or if"
                        + " it is a METIS graph, start it with its counts and give --format metis");
        layout.refuseIf(areElements(), ELEMENTS);
        layout.refuseIf(
                areCoordinates(),
                "this is a table of real numbers, such as coordinates, which is neither square nor a list of vertices"
                        + OR_EDGES);
        layout.refuseIf(isMostlyZeros(), "this looks like a dense table that is not square" + OR_EDGES);
        layout.refuseIf(
                rest.size() > 1 && rest.all(row -> row.width() == 1 && row.hasNumberAt(0)),
                "this is one column, such as a vector, a permutation or CSR arrays, not a matrix or an edge list");
    }

    /** A version, the counts, and the base with three flags. */
    private boolean isScotch() {
        return data.size() > 2
                && first.line().text().strip().matches("[012]")
                && data.first(4).holdsOnlyNaturals()
                && rest.get(0).width() <= 3
                && rest.first(3).any(row -> row.line().text().strip().matches("([01]|\\d++\\s++\\d++)\\s++[01]{3}"));
    }

    /** A row of ascending pointers, and another with as many indices as they span. */
    private boolean isCsr() {
        Rows rows = data.first(8);
        return rows.any(row -> {
            long span = row.naturalAt(row.width() - 1) - row.naturalAt(0);
            return row.width() > 3
                    && span > row.width()
                    && row.naturalAt(0) <= 1
                    && Rows.isNaturals(row)
                    && IntStream.range(1, row.width()).allMatch(k -> row.naturalAt(k - 1) <= row.naturalAt(k))
                    && rows.any(indices -> indices.width() == span);
        });
    }

    /** The number of rows and perhaps their form, and then rows that start with their own number. */
    private boolean isNumberedTable() throws IOException {
        boolean form = first.width() == 4 && (first.naturalAt(1) == 2 || first.naturalAt(1) == 3) && !rest.isPath();
        return rest.size() > 1
                && rest.all(row -> row.width() > 2)
                && rest.firstColumnCounts()
                && (countsOtherRows(0) || (form && layout.isFollowedBy(first.naturalAt(0)) && !isCounts()));
    }

    private boolean isMetisMesh() throws IOException {
        long type = first.width() == 2 ? first.naturalAt(1) : 0;
        boolean typed = type >= 1
                && type <= CORNERS_OF_TYPE.length
                && rest.all(row -> row.width() == CORNERS_OF_TYPE[(int) type - 1]);
        return (first.width() == 1 || (typed && rest.any(row -> largestIn(row) > type)))
                && rest.all(row -> row.width() > 2)
                && rest.holdsOnlyNaturals()
                && countsOtherRows(0);
    }

    /** The numbers of nets and of vertices and perhaps a flag, then the nets, then perhaps a weight for each vertex. */
    private boolean isHypergraph() throws IOException {
        long vertices = first.naturalAt(1);
        long flag = first.width() == 3 ? first.naturalAt(2) : 0;
        int pins = (int) (flag % 10);
        boolean header = first.width() <= 3
                && Rows.isNaturals(first)
                && Set.of(0L, 1L, 10L, 11L).contains(flag);
        return header
                && rest.holdsOnlyNaturals()
                && rest.first(first.naturalAt(0))
                        .all(net -> IntStream.range(pins, net.width())
                                .allMatch(k -> net.naturalAt(k) >= 1 && net.naturalAt(k) <= vertices))
                && (vertices < first.naturalAt(0) || rest.any(net -> largestIn(net) > first.naturalAt(0)))
                && countsOtherRows(flag >= 10 ? vertices : 0);
    }

    /** A long row of sources, one of targets, and perhaps one of weights. */
    private boolean isTransposed() {
        return (data.size() == 2 || data.size() == 3)
                && first.width() > USUAL_FIELDS
                && data.distinctWidths() == 1
                && data.first(2).holdsOnlyNaturals();
    }

    private boolean isAdjacencyList() {
        if (data.most(row -> COLON.matcher(row.line().text()).lookingAt()) && data.distinctWidths() > 1) {
            return true;
        }
        Rows lists = first.width() <= 2 && rest.firstColumnIsDistinct() ? rest : data;
        long widths = lists.distinctWidths();
        boolean ragged = widths > 3
                || (widths > 2 && (lists.firstColumnIsDistinct() || lists.any(row -> row.width() == 1)))
                || (widths > 1 && lists.firstColumnIsDistinct() && lists.maxWidth() > 3);
        Set<String> further = lists.valuesIn(2, Integer.MAX_VALUE);
        return ragged
                && lists.size() >= TELLING_ROWS
                && (Rows.overlap(further, lists.valuesIn(0, 2)) || (widths > 3 && lists.holdsOnlyNaturals()));
    }

    private boolean areElements() throws IOException {
        if (!MeshElements.couldBe(rest, 3)) {
            return false;
        }
        Rows all = layout.moreData();
        Rows rows = MeshElements.couldBe(data, 3) && first.width() == rest.maxWidth() ? all : all.from(1);
        return MeshElements.are(rows, 3) || MeshElements.are(rows, 4);
    }

    /** Real numbers where the ends would be, which hardly ever come again. */
    private boolean areCoordinates() {
        int from = data.size() >= TELLING_ROWS && data.firstColumnCounts() ? 1 : 0;
        return data.size() >= TELLING_ROWS
                && data.all(Row::hasNumericEnds)
                && data.hasFractionIn(from)
                && data.hasFractionIn(from + 1)
                && (from == 1
                        || data.valuesIn(0, 2).size() > data.size() * 3 / 2
                        || data.any(row -> row.field(0).matches("-.*|0[.,].*")));
    }

    /** As edges, over half of the rows would be the same loop. */
    private boolean isMostlyZeros() {
        long loops = data.list().stream()
                .filter(row -> row.width() > 2 && row.naturalAt(0) == 0 && row.naturalAt(1) == 0)
                .count();
        return loops >= TELLING_ROWS && 2 * loops > data.size();
    }

    /** Whether the first row starts with the number of rows that follow, less those extra, and is unlike them. */
    private boolean countsOtherRows(long extra) throws IOException {
        boolean unlike = rest.any(row -> row.width() != first.width());
        return unlike && Rows.isNaturals(first) && layout.isFollowedBy(first.naturalAt(0) + extra) && !isCounts();
    }

    /** Whether the first row is rather {@code n m}, above {@code m} edges of one width. */
    private boolean isCounts() throws IOException {
        long edges = first.naturalAt(first.width() == 2 ? 1 : 2);
        return edges == first.naturalAt(0) && rest.distinctWidths() == 1 && layout.isFollowedBy(edges);
    }

    private static long largestIn(Row row) {
        return IntStream.range(0, row.width()).mapToLong(row::naturalAt).max().orElse(0);
    }
}
