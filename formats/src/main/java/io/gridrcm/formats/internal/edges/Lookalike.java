package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Table;
import java.io.IOException;

/**
 * Files of bare numbers or labels that are no edge lists, though any two of their columns would pass for one. Each is
 * known by its shape; the first that fits names the file.
 */
public enum Lookalike {
    SCOTCH("this is a Scotch graph; convert it with 'gcv -is -om' or 'gcv -is -oc'", Shapes::isScotch),
    CSR_TEXT(
            "these are CSR arrays as text; build the matrix from them, and save it with scipy.sparse.save_npz",
            Shapes::isCsr),
    TRIANGLE(
            "this is a Triangle or TetGen table of elements or nodes, not a graph; " + Lookalike.AS_GMSH,
            Shapes::isNumberedTable),
    METIS_MESH(
            "this is a METIS mesh, a list of elements and not a graph; convert it with 'm2gmetis -gtype=nodal'",
            Shapes::isMetisMesh),
    HYPERGRAPH(
            "this is an hMETIS hypergraph or a list of elements, not a graph; write a line for each pair of"
                    + " vertices that"
                    + " share a net",
            Shapes::isHypergraph),
    TRANSPOSED(
            "this looks like a list of edges with a column for each; transpose it" + Lookalike.OR_EDGES,
            Shapes::isTransposed),
    ADJACENCY(
            "this is an adjacency list; write a line for each edge, as NetworkX's write_edgelist does, or if"
                    + " it is a METIS"
                    + " graph, start it with its counts and give --format metis",
            Shapes::isAdjacencyList),
    ELEMENTS(
            "this looks like a list of mesh elements, not of edges; " + Lookalike.AS_GMSH + Lookalike.OR_EDGES,
            Shapes::areElements),
    COORDINATES(
            "this is a table of real numbers, such as coordinates, which is neither square nor a list of vertices"
                    + Lookalike.OR_EDGES,
            Shapes::areCoordinates),
    RECTANGLE("this looks like a dense table that is not square" + Lookalike.OR_EDGES, Shapes::isMostlyZeros),
    TAGGED(
            "the first column could be a tag, a time, a weight or an end; give --fields 2,3 or --fields 1,2,3",
            Shapes::hasDoubtfulTag),
    COUNTED(
            "the first column could number the lines, or be one end of each edge; give --fields 2,3 or --fields 1,2,3",
            Shapes::hasDoubtfulCounter),
    RELATION(
            "the second column looks like a relation between the first and the third; give --fields 1,3, or"
                    + " --fields 1,2 if"
                    + " it is an end",
            Shapes::hasRelation),
    OTHER_PAIR(
            "the first two columns share no label, and two others do; choose the ends with --fields A,B",
            Shapes::hasOtherPair),
    COLUMN(
            "this is one column, such as a vector, a permutation or CSR arrays, not a matrix or an edge list",
            Shapes::isOneColumn);

    private static final String AS_GMSH = "save the mesh in Gmsh's format, as 'meshio convert' does";
    private static final String OR_EDGES = "; if it is an edge list, give --format edge-list";

    private final String refusal;

    @SuppressWarnings("ImmutableEnumChecker") // method references
    private final Test test;

    private interface Test {
        boolean passes(Shapes shapes) throws IOException;
    }

    Lookalike(String refusal, Test test) {
        this.refusal = refusal;
        this.test = test;
    }

    /** Refuses, by its name, a file that only seems to be an edge list. */
    public static void refuse(Table table, Reading reading) throws IOException {
        EdgeLayout layout = new EdgeLayout(table, reading);
        refuseByRemarks(layout);
        if (layout.data.size() == 0) {
            return;
        }
        Row first = layout.data.get(0);
        if (layout.names.areCorners()) {
            throw layout.table.refusal(first, ELEMENTS.refusal);
        }
        if (layout.heading.header() == null) {
            refuseTuples(layout);
        }
        if (!layout.isGuessed()) {
            return;
        }
        Shapes shapes = new Shapes(layout);
        for (Lookalike kind : values()) {
            if (kind.test.passes(shapes)) {
                throw layout.table.refusal(first, kind.refusal);
            }
        }
    }

    private static void refuseByRemarks(EdgeLayout layout) {
        Row banner = layout.remarks.banner();
        if (banner != null) {
            throw layout.table.refusal(
                    banner,
                    "a Matrix Market banner must start with %%MatrixMarket, and only comments may come before it");
        }
        Row bipartite = layout.remarks.bipartiteMark();
        if (bipartite != null) {
            throw layout.table.refusal(
                    bipartite,
                    "this is a bipartite KONECT network, whose two sides both count from 1; add the"
                            + " size of the first side to each id of the second, and remove this line");
        }
        String rectangle = layout.remarks.rectangle();
        if (rectangle != null && layout.data.size() > 0) {
            throw layout.table.refusal(layout.data.get(0), "the matrix is not square: " + rectangle + OR_EDGES);
        }
    }

    private static void refuseTuples(EdgeLayout layout) {
        for (Row row : layout.data.list()) {
            if (row.field(0).matches("[(\\[][^)\\]]*+") && row.line().text().matches("[^\"]*[)\\]].*")) {
                throw layout.table.refusal(
                        row,
                        row.quoted() + " has labels that hold spaces or commas, as"
                                + " NetworkX writes tuples; write it with delimiter=';', or after"
                                + " convert_node_labels_to_integers");
            }
        }
    }

    /** Any text has words between separators, so words make an edge list only when they stand in columns. */
    static void refuseProse(EdgeLayout layout) {
        if (!layout.isGuessed()) {
            return;
        }
        boolean blanks = layout.table.separator() == Table.BLANKS;
        boolean columns = layout.data.size() > 1 && layout.data.distinctWidths() == 1;
        for (Row row : layout.data.list()) {
            String quoted = row.quoted();
            boolean extraWord = blanks && row.width() > 2 && !row.hasNumberAt(0) && !row.hasEdgeData();
            if (extraWord && (!columns || row.line().text().endsWith("}"))) {
                throw layout.table.refusal(
                        row, quoted + " is no edge; quote any label that holds a space, or give --fields");
            }
        }
    }
}
