package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One thread's reading of a table's rows, of which it leaves out the empty ones. Given loose blocks, it takes a row
 * that spans lines for a fault. Only {@link #readInOrder} reads such a row, and knows the line of a true fault.
 */
public abstract class RowParser implements BlockParser {
    private final Table table;

    /** Made on demand, so that a file of plain lines never loads the CSV library. */
    private @Nullable RowSplitter splitter;

    private CsvFields.FurtherLines rest = CsvFields.FurtherLines.NONE;
    private long faultyLine;
    private boolean stopped;
    private boolean spansLines;

    protected RowParser(Table table) {
        this.table = table;
    }

    /** Takes a row, which may be a comment, and may have a {@link Row#fault}. */
    protected abstract void row(Row row) throws BadContentException;

    /** A fast path may pass some lines at the cursor, and says whether it did. */
    protected boolean readPlainLines(TextBlock text) throws BadContentException {
        return false;
    }

    protected final void stop() {
        stopped = true;
    }

    /** Whether some row did, so that the file can only be read in order. */
    public final boolean spansLines() {
        return spansLines;
    }

    @Override
    public void parse(TextBlock text) throws IOException {
        while (text.position() < text.end() && !stopped) {
            if (!readPlainLines(text) && text.nextLine()) {
                if (splitter == null) {
                    splitter = new RowSplitter(table.separator());
                }
                Row row = splitter.split(lineAt(text), rest);
                faultyLine = row.line().number();
                spansLines |= row.last().number() > faultyLine;
                if (row.width() > 0) {
                    row(row);
                }
                faultyLine = 0;
            }
        }
    }

    /**
     * Reads the whole body on the caller's thread, and returns the number of the last line.
     *
     * @throws BadInputException for the first fault, with its line
     */
    public final long readInOrder(TextBody body) throws IOException {
        TextBlock text = new TextBlock(body.linesBefore());
        try (StreamBlocks blocks = body.inOrder()) {
            rest = () -> nextLine(blocks, text);
            while (!stopped && blocks.fill(text)) {
                parse(text);
            }
        } catch (BadContentException e) {
            throw e.at(table.content().name(), faultyLine > 0 ? faultyLine : text.lineNumber());
        }
        return text.lineNumber();
    }

    private @Nullable Line nextLine(StreamBlocks blocks, TextBlock text) throws IOException {
        return blocks.nextLine(text) ? lineAt(text) : null;
    }

    private Line lineAt(TextBlock text) {
        return new Line(table.content().decode(text.line()), text.lineNumber(), 0);
    }
}
