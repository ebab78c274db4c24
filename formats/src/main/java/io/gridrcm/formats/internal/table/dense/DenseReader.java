package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.Tally;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.graph.internal.block.Symmetry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams a table with a row and a column for each vertex. Zeros are no entries. Opening reads the whole file, to check
 * it, to count its entries and to collect the rows' names.
 */
public final class DenseReader extends SequentialReader {
    private final DenseTable table;
    private final Tally tally = new Tally();
    private final DenseNames names;
    private final Numerals numerals;
    /** A table of distances has these where there is no edge. */
    private boolean sawInfinity;

    private DenseReader(DenseTable table, Reading reading) throws IOException {
        super(table.name(), reading.dropZeros());
        this.table = table;
        this.numerals = table.numerals(reading.decimalMark());
        TextIds rowNames = new TextIds(reading.idMemory());
        long rows = forEachRow((row, name, cells) -> {
            if (table.namesRows && row < table.columns) {
                DenseNames.add(name, rowNames);
            }

            for (int column = 0; column < cells.size(); column++) {
                DenseCells.put(tally, row, column, cells.get(column), numerals);
                sawInfinity |= cells.get(column).regionMatches(true, 0, "inf", 0, 3);
            }
        });
        checkSize(rows);
        names = DenseNames.of(table.columns, rowNames, table.columnNames, reading.idMemory());
    }

    /** Null if the file is no such table. One that could as well be an edge list is refused. */
    public static @Nullable MatrixReader ifTable(Content content, Reading reading) throws IOException {
        DenseTable table = DenseDetection.layoutIfTable(content, reading.header());
        return table == null ? null : open(table, reading);
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        return open(new DenseTable(content, reading.header()), reading);
    }

    private static MatrixReader open(DenseTable table, Reading reading) throws IOException {
        try {
            return new DenseReader(table, reading);
        } catch (BadContentException e) {
            throw e.at(table.name(), 0);
        }
    }

    private void checkSize(long rows) throws BadContentException {
        if (rows != table.columns || rows == 0) {
            throw new BadContentException("the table is " + (rows < table.columns ? "cut off or " : "") + "not square: "
                    + rows + " rows, " + table.columns + " columns; if it is an edge list, give --format edge-list");
        }
        if (!table.columnNames.isEmpty() && table.columnNames.size() != rows) {
            throw new BadContentException(
                    "the header names " + table.columnNames.size() + " of the " + rows + " columns");
        }
        for (Row title : table.titles) {
            if (DenseTable.isSize(title) && DenseTable.sizeIn(title).stream().anyMatch(size -> size != rows)) {
                throw new BadContentException("the table has " + rows + " rows and columns, but line "
                        + title.line().number() + " gives its size as "
                        + title.quoted());
            }
        }
    }

    @Override
    public int rows() {
        return table.columns;
    }

    @Override
    public long storedEntries() {
        return tally.entries();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Row title : table.titles) {
            if (!DenseTable.isSize(title)) {
                warnings.add(", line " + title.line().number() + ": " + title.quoted() + " was skipped as a heading");
            }
        }
        if (sawInfinity) {
            warnings.add(": infinite values were read as entries; write 0 where there is none");
        }
        return warnings.stream().map(what -> Printable.of(table.name() + what)).toList();
    }

    @Override
    public @Nullable IdTable ownIds() {
        return names.ids;
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Storage storage() {
        return new Storage(tally.field(), Symmetry.GENERAL);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        int[] vertexOfColumn = names.vertexOfColumn;
        long rows = forEachRow((row, name, cells) -> {
            for (int column = 0; column < cells.size() && row < rows(); column++) {
                DenseCells.put(sink, row, vertexOfColumn[column], cells.get(column), numerals);
            }
        });
        if (rows != rows()) {
            throw new BadInputException(table.name(), "the file changed while it was being read");
        }
    }

    /** Visits the rows, each of which must have a cell for every column, and returns how many there are. */
    private long forEachRow(RowVisitor visitor) throws IOException {
        long[] rows = {0};
        table.forEachRow(row -> {
            List<String> cells = table.cellsOf(row.requireSplit());
            if (cells.size() != table.columns) {
                throw new BadContentException("this row of the table has " + cells.size() + " values, not "
                        + table.columns
                        + (cells.size() < table.columns ? "; it is cut off, or has empty cells where 0 belongs" : ""));
            }
            visitor.visit((int) Math.min(rows[0]++, table.columns), row.field(0), cells);
            return true;
        });
        return rows[0];
    }

    private interface RowVisitor {
        void visit(int index, String name, List<String> cells) throws BadContentException;
    }
}
