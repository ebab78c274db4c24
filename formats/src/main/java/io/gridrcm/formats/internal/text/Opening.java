package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A text file's first line that is neither blank nor a comment.
 *
 * @param numbers its words, if they are two to four natural numbers, and otherwise none
 * @param end the offset of the next line
 */
public record Opening(Content content, String text, List<Long> numbers, long line, long end) {
    private static final int BLOCK_BYTES = 1 << 12;
    private static final int MAX_NUMBERS = 4;

    public static Opening of(Content content) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, BLOCK_BYTES)) {
            if (!blocks.nextDataLine(text)) {
                throw new BadInputException(
                        content.name(), text.lineNumber() == 0 ? "the file is empty" : "the file holds no data");
            }
            String line =
                    StandardCharsets.ISO_8859_1.decode(text.line()).toString().strip();
            return new Opening(content, line, numbersOf(text), text.lineNumber(), blocks.bytesPassed(text));
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    private static List<Long> numbersOf(TextBlock text) {
        List<Long> numbers = new ArrayList<>();
        do {
            long number = text.natural();
            if (number < 0 || numbers.size() == MAX_NUMBERS) {
                return List.of();
            }
            numbers.add(number);
        } while (text.nextWord());
        return numbers.size() < 2 ? List.of() : List.copyOf(numbers);
    }

    /** The lines that follow. */
    public TextBody rest(int blockBytes, int maxLineBytes) {
        return new TextBody(content, end, line, blockBytes, maxLineBytes);
    }

    public BadInputException refusal(String cause) {
        return new BadInputException(content.name(), line, cause);
    }
}
