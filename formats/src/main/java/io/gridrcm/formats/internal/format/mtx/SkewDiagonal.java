package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;

/** Tells whether a skew-symmetric array stores its diagonal: it has that many values, and each column starts with 0. */
final class SkewDiagonal implements BlockParser {
    private final int valueWords;
    private long columnsLeft;
    private long wordsPassed; // of the current column
    private boolean fits = true;

    private SkewDiagonal(MtxHeader header) {
        valueWords = header.banner().valueWords();
        columnsLeft = header.rows();
    }

    static boolean isStored(MtxHeader header, TextBody body) throws IOException {
        SkewDiagonal diagonal = new SkewDiagonal(header);
        body.parseInOrder(diagonal);
        return diagonal.fits && diagonal.columnsLeft == 0;
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        while (fits && text.nextLine()) {
            while (fits && text.nextWord()) {
                fits = columnsLeft > 0 && (text.isZero() || wordsPassed >= valueWords);
                if (++wordsPassed == columnsLeft * valueWords) {
                    wordsPassed = 0;
                    columnsLeft--;
                }
            }
        }
    }
}
