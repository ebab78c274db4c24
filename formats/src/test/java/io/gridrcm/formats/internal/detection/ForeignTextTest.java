package io.gridrcm.formats.internal.detection;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.TextFiles;
import io.gridrcm.formats.internal.text.Opening;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignTextTest {
    @TempDir
    Path folder;

    /** A tilde stands for a line's end. */
    private void screen(String lines) throws IOException {
        ForeignText.refuse(Opening.of(new TextFiles(folder).content(lines.replace("~", "\r\n"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Abaqus input deck | ** made by hand~*NODE, NSET=all~1, 0., 0.
            Abaqus input deck | *Heading~ plate
            LS-DYNA           | *KEYWORD~*NODE~1 0 0 0
            OFF mesh          | # cube~COFF~# counts~3 1 0~0 0 0 1 1 1 1
            OFF mesh          | OFF3 1 0~0.5 0 0
            Pajek             | % club~*Network x~*vertices   34~1 "a"
            GML               | Creator "x"~graph~[~  node~  [
            GML               | graph [ node [ id 0 ] ]
            GraphML           | <?xml version="1.0"?>~<graphml xmlns="x">
            GEXF              | <?xml version="1.0"?><gexf version="1.2">
            PETSc's ASCII     | Mat Object: A 2 MPI processes~  type: mpiaij~row 0: (0, 1.)
            PETSc's ASCII     | row 0: (0, 2.)  (1, -1.)
            PETSc's MATLAB    | %Mat Object: 1 MPI process~zzz = zeros(2,3);~zzz = [~1 1 2
            adjacency list    | `#a.py~# GMT Mon Jan  5 10:00:00 2026~# ~0 1 2~1 2~2`
            adjacency list    | `#a.py~# GMT~# ~0 1 2~1 2~2`
            VTK               | # vtk DataFile Version 2.0~title~ASCII
            PLY               | ply~format ascii 1.0
            OBJ               | o cube~v 0.0 0 1~v 1.5 0 1~
            OBJ               | v 0 0 0~v 1 0 0~v 0 1 0~f 1/1 2/2 3/3
            STL               | solid a~ facet normal 0 0 1
            Medit             | MeshVersionFormatted 2~~Dimension~3
            DOT               | // a graph~strict digraph "G 1" {~a -> b
            MATLAB script     | % stiffness~K = [~1 2 3
            LEDA              | LEDA.GRAPH~string~int
            DIMACS            | 24~c binary~p edge 9 9~
            Nastran           | $ mesh~GRID 1 0 0.0 0.0 0.0~GRID 2 0 1.0 0.0 0.0
            SU2               | NDIME= 2~NELEM= 1
            I-DEAS            | `    -1~  2411~1 1 1 11`
            UCINET            | DL N=5~format = edgelist1
            SteinLib          | SECTION Graph~Nodes 3~Edges 2
            Gmsh geometry     | Point(1) = {0, 0, 0};
            """)
    void namesTheFormat(String name, String lines) {
        assertThatThrownBy(() -> screen(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "off on~on off",
                "OFF 1~1 2",
                "graph digraph {}~graph b {'weight': 2}",
                "v 1 0.5~v 2 0.5~f 1 2",
                "solid liquid~facet normal~ply wood",
                "*node,*element~*part,*node",
                "row 1~grid 2 0.5~grid 3 0.5",
                "# GMT offsets~# of cities~1 2",
                "Mat Object~begin bulk~dl n"
            })
    void leavesEdgeListsWhoseLabelsAreKeywords(String lines) {
        assertThatCode(() -> screen(lines)).doesNotThrowAnyException();
    }
}
