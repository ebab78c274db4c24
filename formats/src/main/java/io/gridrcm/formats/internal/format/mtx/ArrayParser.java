package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.TextBlock;
import java.util.BitSet;

/** Finds which of a dense file's values are not zero. Where they lie in the matrix is the layout's business. */
final class ArrayParser extends EntryParser {
    private final ArrayLayout layout;

    ArrayParser(MtxHeader header, ArrayLayout layout) {
        super(header);
        this.layout = layout;
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        BitSet nonzero = new BitSet();
        int values = 0;
        while (text.nextLine()) {
            while (text.nextWord()) {
                countEntry();
                nonzero.set(values++, readValue(text, true));
            }
        }
        layout.add(text.ordinal(), values, nonzero);
    }
}
