package io.gridrcm.formats.internal.vertex;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.List;

/** Prints a line for each vertex: its name, and then its values. Labels are bare, or else a spreadsheet's cells. */
record ValueLines(VertexValues.Heading heading, char separator, boolean asCells, OutputBuffer out) {
    static final char COMMA = ',';

    void write(VertexValues values) throws IOException {
        if (separator == COMMA) {
            out.print("vertex");
            for (String column : heading.columns()) {
                out.print(separator);
                printText(column);
            }
            out.print('\n');
        }
        values.scan(this::printStretch);
    }

    private void printStretch(int from, double[] values, List<String> ids, List<String> valueIds) throws IOException {
        int width = heading.columns().size();
        for (int row = 0; row < values.length / width; row++) {
            if (isBare()) {
                printNumber(values[row]);
                out.print('\n');
                continue;
            }
            printName(from, row, ids);
            for (int k = row * width; k < (row + 1) * width; k++) {
                out.print(separator);
                if (heading.valuesHaveIds()) {
                    printText(valueIds.get(k));
                } else {
                    printNumber(values[k]);
                }
            }
            out.print('\n');
        }
    }

    /** METIS writes a partition so, and a list of groups is read so. */
    private boolean isBare() {
        return heading.kind() == Result.Values.PARTS && separator == ' ';
    }

    private void printName(int from, int row, List<String> ids) throws IOException {
        if (heading.ownIds()) {
            printText(ids.get(row));
        } else {
            out.printInteger((long) heading.base() + from + row);
        }
    }

    private void printNumber(double value) throws IOException {
        if (heading.kind() == Result.Values.REALS) {
            out.printReal(value);
        } else {
            out.printInteger(heading.whole(value));
        }
    }

    private void printText(String text) throws IOException {
        out.print(asCells ? LabelCells.toCell(text) : text);
    }
}
