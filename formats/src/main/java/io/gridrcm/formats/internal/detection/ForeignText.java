package io.gridrcm.formats.internal.detection;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.Opening;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Files that users mistake for a matrix, and whose words would otherwise pass for the labels of an edge list.
 *
 * <p>A signature is sought in the file's first lines, comments included: in lower case, with single spaces and without
 * blank lines. It asks for more than a keyword, since a vertex may have any name. Compiling them all would slow down a
 * small file, so each has hints, one of which must occur first. The first kind that fits wins.
 */
enum ForeignText {
    GRAPHML("<graphml", "^(<.*)?<graphml\\b", "a GraphML graph" + viaNetworkX("read_graphml")),
    GEXF("<gexf", "^(<.*)?<gexf\\b", "a GEXF graph" + viaNetworkX("read_gexf")),
    VTK("vtk", "^# vtk datafile version|<vtkfile ", "a VTK mesh" + Advice.MESHIO),
    PAGE(
            "<",
            Regex.START
                    + "<([?!]|[\\w:-]++( [\\w:-]++ ?=|/?>"
                    + "( ?<[\\w/].*<|$|[^,;| ].*<))|(html|head|body|title|h1)>(?![,;|]))",
            "an HTML or XML page, not a matrix"),
    LARGE_FILE_POINTER(
            "git-lfs",
            Regex.START + "version https://git-lfs",
            "a Git LFS pointer; fetch the matrix with 'git lfs pull'"),
    MATRIX_DISPLAY(
            "sparse ( [",
            "compressed column sparse \\(rows|^\\d+ x \\d+ sparse matrix of class|^\\[,1\\] \\[,2\\]"
                    + "|^(\\(\\d+, ?\\d+\\) [-+.\\de]+\\n){2}|\\A\\[\\[ ?[-.\\d]+ [-.\\d]",
            "a matrix as Python, MATLAB, Octave or R displays it; write it with 'save', R's Matrix::writeMM"
                    + " or write.table, or scipy.io.mmwrite"),
    JSON("{ [", Regex.START + "(\\{ ?(\"|$)|\\[ ?([\\[{]|$))", "JSON, not a matrix"),
    DOWNLOAD_ERROR(
            "found forbidden unauthorized bad internal service denied",
            Regex.START + "([45]\\d\\d:? (not found|forbidden|unauthorized|bad |internal |service )"
                    + "|(not found|access denied|bad (request|gateway)|service unavailable)\\.?\\n\\z)",
            "a web server's error message, not a matrix"),

    PETSC_MATLAB("zzz", "^zzz ?= ?(zeros|\\[)", "PETSc's MATLAB view of a matrix" + Advice.PETSC),
    PETSC_ASCII(
            "object: row",
            "^mat(rix)? object:.* mpi process|^mat(rix)? object:.*\\ntype[:=]|^row \\d+: ?\\(\\d+, ?[-+\\d]",
            "PETSc's ASCII view of a matrix" + Advice.PETSC),
    MATLAB_SCRIPT(
            "=",
            "^[a-z][\\w.]* ?= ?(\\[|(sparse|spconvert|spalloc|zeros) ?\\()",
            "a MATLAB script or other source code; run it, and save the matrix with 'save -v7 a.mat A'"),
    MATLAB("mat-file", Regex.START + "matlab \\d.* mat-file", "a damaged MATLAB file; save it again with 'save -v7'"),
    HDF5("hdf", "\\A.hdf\\n\\x1a", "an HDF5 file; save the matrix as Matrix Market, or with 'save -v7 a.mat A'"),
    SMS(
            "m\n",
            "\\A\\d+ \\d+ m\\n\\d+ \\d+ -?\\d",
            "an SMS matrix; remove its first and last lines, and give its size with --rows"),

    ADJACENCY_LIST(
            "gmt",
            "\\A#.*\\n# gmt( \\w+ \\w+ \\d+ [\\d:]+ \\d+)?\\n#",
            "a NetworkX adjacency list" + viaNetworkX("read_adjlist")),
    PAJEK("*vertices", "^\\*vertices \\d+( \\d+)?( ?[%#].*)?$", "a Pajek network" + viaNetworkX("read_pajek")),
    GML("graph", "(^|\" )graph\\s?\\[(\\s[a-z#]| ?$|node|directed)", "a GML graph" + viaNetworkX("read_gml")),
    DOT(
            "graph",
            "^(strict )?(di)?graph( \"[^\"]*\"| \\w+)?\\s?\\{(?!['}]|\"\\w+\":)",
            "a Graphviz DOT graph" + viaNetworkX("nx_pydot.read_dot")),
    LEDA("leda.graph", "^leda\\.graph$", "a LEDA graph" + viaNetworkX("read_leda")),
    GRAPH6("6<<", "^>>(graph|sparse)6<<", "a graph6 or sparse6 graph" + viaNetworkX("read_graph6")),
    DIMACS(
            "edge col sp",
            "^p (edge|col|sp) \\d+ \\d+\\n(c.*\\n)*+[ean] \\d+ \\d+|\\A\\d+\\n(c.*\\n)*+p (edge|col) \\d+ \\d+$",
            "a DIMACS graph that is binary, or has more than 'c' comments above its 'p' line; give it as plain DIMACS"),
    DECOMPOSITION("td", "^s td \\d+ \\d+ \\d+$", "a PACE tree decomposition; give the graph that it was made from"),
    GSPAN("\nv", "^t (# )?\\d+( \\d+)?\\nv [01] \\S+( \\d+)?\\nv [12] ", "a gSpan graph" + Advice.EDGES),
    UCINET("dl", Regex.START + "dl[ ,\\n]+n[rc]? ?= ?\\d", "a UCINET DL network" + Advice.EDGES),
    GDF("nodedef>", "^nodedef> ?name", "a GDF graph" + Advice.EDGES),
    TULIP("(tlp", "^\\(tlp \"", "a Tulip graph" + Advice.EDGES),
    LEMON("@nodes", "^@nodes$", "a LEMON graph" + Advice.EDGES),
    LIGRA("adjacencygraph", "^(weighted)?adjacencygraph\\n\\d+$", "a Ligra adjacency graph" + Advice.EDGES),
    STEINLIB("section", "^section graph\\nnodes \\d+\\n(edges|arcs) \\d", "a SteinLib graph" + Advice.EDGES),
    TSPLIB("edge_", "^edge_(weight_type|data_format) ?: ?\\w+$", "a TSPLIB problem" + Advice.EDGES),
    MPS("rows", "^rows\\n[nelg] \\S+$", "an MPS linear program; save a square matrix of it as Matrix Market"),

    LS_DYNA("*keyword", "^\\*keyword( \\d+m?)?\\n[*$]", "an LS-DYNA input deck" + Advice.MESH),
    ABAQUS(
            "*",
            "^\\* ?(heading|preprint|part|assembly|node|(user )?element|include|matrix( input)?) ?(,|,.*=.*)?$",
            "an Abaqus input deck; write its matrix with *MATRIX GENERATE and *MATRIX OUTPUT, or" + Advice.TO_GMSH),
    OFF(
            "off",
            Regex.START + "(.*\\n" + Regex.COMMENTS + ")??(st)?c?n?4?n?off( ?\\d+ \\d+ \\d+)?( ?#.*)?\\n"
                    + Regex.COMMENTS + "[-+.\\d][-+.\\de ]*(#.*)?$",
            "an OFF mesh" + Advice.MESHIO),
    PLY("ply", "^ply\\n(comment.*\\n)*+format (ascii|binary\\w+) 1", "a PLY mesh" + Advice.MESHIO),
    STL("facet", "^solid\\b.*\\nfacet normal \\S+ \\S+ \\S+$", "an STL mesh" + Advice.MESHIO),
    OBJ(
            "\nv",
            "^(v -?\\d*\\.\\d\\S*" + Regex.TWO_MORE + "(v[nt] .*\\n)*+){2}|^(v -?\\d+" + Regex.TWO_MORE
                    + "){3}(.*\\n)*?f \\d\\S* \\d\\S* \\d|^mtllib .*\\.mtl$",
            "a Wavefront OBJ mesh" + Advice.MESHIO),
    MEDIT(
            "meshversionformatted",
            "^meshversionformatted\\s\\d\\s" + Regex.COMMENTS + "dimension",
            "a Medit mesh" + Advice.MESHIO),
    NASTRAN("grid cend", "^cend$|^(grid\\*?[ ,]+\\d+[ ,]([^.\\n]*\\.){3}.*\\n){2}", "a Nastran deck" + Advice.MESHIO),
    SU2("ndime", "^ndime ?= ?\\d", "an SU2 mesh" + Advice.MESHIO),
    TECPLOT("variables", "^variables ?= ?\"?\\w+\"?[ ,\\n]", "a Tecplot file" + Advice.MESHIO),
    UNIVERSAL("-1\n", "\\A-1\\n\\d+$", "an I-DEAS universal mesh" + Advice.GMSH),
    GMSH_SCRIPT(
            "point setfactory",
            "^point ?\\(\\w+\\) ?= ?\\{|^setfactory ?\\(\"",
            "a Gmsh geometry, not a mesh; mesh it with 'gmsh -3 FILE -o a.msh'"),
    ANSYS("/prep7 nblock", "^/prep7$|^nblock,\\d+,solid", "an Ansys mesh" + Advice.MESH),
    FLUENT(
            "(0 (1",
            "^\\([01] \".*\"\\)$",
            "an Ansys Fluent mesh, which is what meshio writes to a .msh by default" + Advice.MESHIO),
    MFEM("mfem", "^mfem (\\w+ )?mesh v\\d", "an MFEM mesh" + Advice.MESH),
    OPENFOAM("foamfile", "^foamfile\\s?\\{$", "an OpenFOAM file" + Advice.MESH);

    /** Of the comments, and of the other lines. */
    private static final int MAX_LINES = 40;

    private static final int MAX_LINE_CHARS = 256;

    private final String hints;
    private final String signature;
    private final String description;

    private static final class Regex {
        static final String COMMENTS = "([#%].*\\n)*+";
        static final String START = "\\A" + COMMENTS;
        static final String TWO_MORE = "( [-+.\\de]++){2,}+\\n";
    }

    private static final class Advice {
        static final String TO_GMSH = " convert the mesh with 'meshio convert --ascii -o gmsh22 FILE a.msh'";
        static final String MESHIO = ";" + TO_GMSH;
        static final String GMSH = "; convert it with 'gmsh FILE -save -save_all -o a.msh'";
        static final String MESH = "; export it as a Gmsh mesh, or its matrix as Matrix Market";
        static final String EDGES = "; export it as an edge list";
        static final String PETSC = "; save it with PETSc's binary viewer, as '-mat_view binary:a.petsc' does";
    }

    ForeignText(String hints, String signature, String description) {
        this.hints = hints;
        this.signature = signature;
        this.description = description;
    }

    private static String viaNetworkX(String reader) {
        return "; convert it in Python: scipy.io.mmwrite('a.mtx', nx.to_scipy_sparse_array(nx." + reader + "(FILE)))";
    }

    static void refuse(Opening opening) throws IOException {
        String lines = firstLines(opening.content());
        for (ForeignText kind : values()) {
            if (kind.fits(lines)) {
                throw opening.refusal("this is " + kind.description);
            }
        }
        refuseBinary(opening);
    }

    static void refuseBinary(Opening opening) {
        for (char c : opening.text().toCharArray()) {
            if (c < '\t' || (c > '\r' && c < '\u001a')) {
                throw opening.refusal("this is binary data in no known format");
            }
        }
    }

    private boolean fits(String lines) {
        for (String hint : hints.split(" ", -1)) {
            if (lines.contains(hint)) {
                return Pattern.compile(signature, Pattern.MULTILINE | Pattern.UNIX_LINES)
                        .matcher(lines)
                        .find();
            }
        }
        return false;
    }

    private static String firstLines(Content content) throws IOException {
        StringBuilder kept = new StringBuilder();
        try (LineCursor lines = new LineCursor(content, LineCursor.GLANCE_BYTES)) {
            int comments = 0;
            int others = 0;
            while (others < MAX_LINES && lines.next()) {
                String line = wordsOf(lines.text());
                boolean comment = line.startsWith("#") || line.startsWith("%") || line.startsWith("**");
                if (!line.isEmpty() && (comment ? comments++ : others++) < MAX_LINES) {
                    kept.append(line).append('\n');
                }
            }
        } catch (BadContentException e) {
            // The lines before the fault still tell, and the file's own reader will judge the rest.
        }
        return kept.toString().toLowerCase(Locale.ROOT);
    }

    private static String wordsOf(TextBlock text) {
        StringJoiner words = new StringJoiner(" ");
        while (words.length() < MAX_LINE_CHARS && text.nextWordOrComment()) {
            words.add(text.word());
        }
        return words.toString().substring(0, Math.min(words.length(), MAX_LINE_CHARS));
    }
}
