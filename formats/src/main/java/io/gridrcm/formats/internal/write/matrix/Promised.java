package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Compression;
import java.util.Locale;
import java.util.Set;

/** What a file's name says that it holds. Nothing else is written under such a name, or over such a file. */
public enum Promised {
    MATRIX_MARKET("a matrix", "mtx mm"),
    MATRIX(
            "a matrix in another format",
            "npz petsc graph mgraph metis chaco mat hb rb rua rsa rra pua psa cua csa"
                    + " edges edgelist el dimacs gr grf graphml gml gexf dot"),
    MESH("a mesh", "msh inp vtk vtu exo cgns stl obj ply off su2 mesh bdf nas ele node cdb"),
    LIST("a table or an array", "csv tsv npy"),
    PICTURE("a picture", "png jpg jpeg gif svg pdf"),
    JSON("JSON", "json"),
    OTHER(
            "another format",
            "parquet xlsx xls ods feather arrow orc avro h5 hdf5 nc pkl pickle rds rdata xml html db sqlite"
                    + " zip tar tgz txz tbz2 tzst z 7z rar lz4 lzma"),
    /** Such as {@code .txt}, {@code .dat} and {@code .bin}. */
    NOTHING("nothing", "");

    private final String content;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of
    private final Set<String> endings;

    Promised(String content, String endings) {
        this.content = content;
        this.endings = Set.of(endings.split(" ", -1));
    }

    /** Looks past a compression's suffix. */
    public static Promised by(String name) {
        String inner = Compression.withoutSuffix(name).toLowerCase(Locale.ROOT);
        int dot = inner.lastIndexOf('.');
        String ending = dot < 0 ? "" : inner.substring(dot + 1);
        for (Promised promised : values()) {
            if (promised.endings.contains(ending)) {
                return promised;
            }
        }
        return NOTHING;
    }

    /** The name without the endings that tell its format and compression. */
    public static String stemOf(String name) {
        String inner = Compression.withoutSuffix(name);
        return by(name) == NOTHING ? inner : inner.substring(0, inner.lastIndexOf('.'));
    }

    /** Refuses a name that promises anything but this. */
    public void require(String name, String advice) {
        Promised promised = by(name);
        if (promised != this && promised != NOTHING) {
            throw new BadInputException(name, "the name promises " + promised.content + ", but " + advice);
        }
    }
}
