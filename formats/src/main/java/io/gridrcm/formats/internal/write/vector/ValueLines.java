package io.gridrcm.formats.internal.write.vector;

import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.List;

/** Prints a line for each vertex: its name, and then its values. Labels are bare, or else a spreadsheet's cells. */
record ValueLines(VertexValues.Heading heading, char separator, boolean asCells, OutputBuffer out)
        implements VertexValues.Visitor {
    static final char COMMA = ',';

    void printHeader() throws IOException {
        if (separator == COMMA && !heading.isList()) {
            out.print("vertex");
            for (String column : heading.columns()) {
                out.print(separator);
                printText(column);
            }
            out.print('\n');
        }
    }

    @Override
    public void accept(int from, double[] values, List<String> ids, List<String> valueIds) throws IOException {
        int width = heading.width();
        // METIS writes a partition without names, and a list of groups is read so.
        boolean named = !heading.isList() && !(heading.kind() == Result.Values.PARTS && separator == ' ');
        for (int row = 0, k = 0; k < values.length; row++) {
            if (named) {
                printName(from, row, ids);
                out.print(separator);
            }
            for (int end = k + width; k < end; k++) {
                if (heading.valuesHaveIds()) {
                    printText(valueIds.get(k));
                } else {
                    printNumber(values[k]);
                }
                out.print(k + 1 < end ? separator : '\n');
            }
        }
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
