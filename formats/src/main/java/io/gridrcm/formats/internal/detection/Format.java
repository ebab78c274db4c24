package io.gridrcm.formats.internal.detection;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.format.abaqus.AbaqusReader;
import io.gridrcm.formats.internal.format.boeing.BoeingReader;
import io.gridrcm.formats.internal.format.dimacs.DimacsReader;
import io.gridrcm.formats.internal.format.gmsh.GmshReader;
import io.gridrcm.formats.internal.format.matlab.MatlabReader;
import io.gridrcm.formats.internal.format.metis.MetisReader;
import io.gridrcm.formats.internal.format.mtx.MatrixMarketReader;
import io.gridrcm.formats.internal.format.numpy.NpyReader;
import io.gridrcm.formats.internal.format.numpy.NpzReader;
import io.gridrcm.formats.internal.format.octave.OctaveReader;
import io.gridrcm.formats.internal.format.petsc.PetscReader;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.dense.DenseReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The matrix formats, each with its reader, the name that users know it by, and its other names and file endings. */
public enum Format {
    MATRIX_MARKET("matrix-market", "mtx", "mm"),
    METIS("metis", "graph", "chaco", "mgraph"),
    EDGE_LIST("edge-list", "edgelist", "edges", "el", "csv", "tsv", "snap"),
    NPZ("npz"),
    PETSC("petsc"),
    HARWELL_BOEING("harwell-boeing", "rutherford-boeing", "hb", "rb"),
    MATLAB("matlab", "mat"),
    NPY("npy"),
    GMSH("gmsh", "msh"),
    DIMACS("dimacs", "pace"),
    OCTAVE("octave"),
    ABAQUS("abaqus"),
    DENSE("dense");

    public final String label;
    private final String aliases;

    Format(String label, String... aliases) {
        this.label = label;
        this.aliases = String.join(" ", aliases);
    }

    public static Format named(String name) {
        StringJoiner known = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.isCalled(name)) {
                return format;
            }
            known.add(format.label);
        }
        throw new BadInputException("unknown format " + Printable.quote(name) + "; the formats are: " + known);
    }

    /** The format that a file's ending stands for, before that of any compression. */
    static @Nullable Format suggestedBy(String fileName) {
        String name = fileName.replaceFirst("(?i)(\\.(gz|bz2|xz|zst|zip|tar|tgz))+$", "");
        for (Format format : values()) {
            if (name.contains(".") && format.isCalled(name.substring(name.lastIndexOf('.') + 1))) {
                return format;
            }
        }
        return null;
    }

    private boolean isCalled(String name) {
        return label.equalsIgnoreCase(name) || List.of(aliases.split(" ")).contains(name.toLowerCase(Locale.ROOT));
    }

    public boolean hasVariables() {
        return this == MATLAB || this == OCTAVE || this == NPZ;
    }

    /** Whether its mark is no text. A MATLAB file begins with a sentence. */
    boolean isBinary() {
        return this == NPZ || this == NPY || this == PETSC;
    }

    /** Whether a file without a Matrix Market banner has this format's magic bytes or header. */
    boolean recognises(Content content) throws IOException {
        return switch (this) {
            case MATRIX_MARKET, METIS, EDGE_LIST, DENSE -> false;
            case HARWELL_BOEING -> BoeingReader.recognises(content);
            case NPZ -> NpzReader.recognises(content);
            case PETSC -> PetscReader.recognises(content);
            case MATLAB -> MatlabReader.recognises(content);
            case NPY -> NpyReader.recognises(content);
            case GMSH -> GmshReader.recognises(content);
            case DIMACS -> DimacsReader.recognises(content);
            case OCTAVE -> OctaveReader.recognises(content);
            case ABAQUS -> AbaqusReader.recognises(content);
        };
    }

    /** Reads the file's header. */
    public MatrixReader open(Content content, Reading reading) throws IOException {
        return switch (this) {
            case MATRIX_MARKET -> new MatrixMarketReader(content, reading);
            case METIS -> MetisReader.open(content, reading);
            case EDGE_LIST -> throw new IllegalStateException("edge lists are opened together, to share their ids");
            case HARWELL_BOEING -> new BoeingReader(content, reading);
            case NPZ -> new NpzReader(content, reading);
            case PETSC -> new PetscReader(content, reading);
            case MATLAB -> MatlabReader.open(content, reading);
            case NPY -> NpyReader.open(content, reading);
            case GMSH -> GmshReader.open(content, reading);
            case DIMACS -> DimacsReader.open(content, reading);
            case OCTAVE -> OctaveReader.open(content, reading);
            case ABAQUS -> AbaqusReader.open(content, reading);
            case DENSE -> DenseReader.open(content, reading);
        };
    }
}
