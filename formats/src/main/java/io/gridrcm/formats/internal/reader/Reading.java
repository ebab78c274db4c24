package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.internal.ids.IdMemory;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is told beyond the file itself.
 *
 * @param rows the matrix's size, for a file that states none
 * @param base the first row's number, for a file that leaves it open
 * @param fields a table's columns for the row, the column and perhaps the value; empty to let the table tell
 * @param header whether a table's first row names its columns; null to let the table tell
 * @param decimalMark of a table's numbers; null to let them tell
 * @param variable the matrix to take from a file of several
 * @param scalar the type of a PETSc file's values
 * @param anyShape whether a file may hold a matrix that is not square
 */
public record Reading(
        boolean dropZeros,
        OptionalInt rows,
        OptionalInt base,
        List<String> fields,
        @Nullable Boolean header,
        @Nullable Character decimalMark,
        @Nullable String variable,
        @Nullable Scalar scalar,
        int blockBytes,
        int threads,
        IdMemory idMemory,
        boolean anyShape) {}
