package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.format.numpy.NpyHeader;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Streams a list in the form that the file's content shows, with a bit or two of memory for each vertex. */
public final class ListReader {
    private ListReader() {}

    /** Takes a list's items, in numbers from 0 and in any order. */
    @FunctionalInterface
    public interface Items {
        void accept(int item, int index);
    }

    /** Whether the name is one that METIS gives to each vertex's new position. Nothing in the file shows that. */
    public static boolean isMetisInverse(String name) {
        return Compression.withoutSuffix(name).toLowerCase(Locale.ROOT).endsWith(".iperm");
    }

    /** Returns the list's length. METIS's inverse and a Scotch ordering have their own direction and base. */
    public static int read(Content content, Operand.Type given, VertexIds ids, int givenBase, Items items)
            throws IOException {
        boolean metis = given != Operand.Type.GROUPS && isMetisInverse(content.name());
        Operand.Type type = metis ? Operand.Type.POSITIONS : given;
        ListLayout text = NpyHeader.recognises(content.head()) ? null : new ListLayout(content, type, ids);
        ItemSurvey survey = new ItemSurvey(ids);
        if (!given.reorders()) {
            stream(content, text, survey);
        }
        CheckedList list = text != null && given.reorders() && text.isScotch()
                ? new CheckedList(Operand.Type.POSITIONS, ids, text.baseOf(1), survey, items)
                : new CheckedList(type, ids, metis ? 0 : givenBase, survey, items);
        if (text != null && type == Operand.Type.VERTICES && !survey.isMask()) {
            text.takeVertices();
        }
        stream(content, text, list);
        return list.length();
    }

    private static void stream(Content content, @Nullable ListLayout text, ItemSink sink) throws IOException {
        if (text != null) {
            text.streamTo(sink);
            return;
        }
        try (InputStream file = content.open()) {
            NpyHeader header = NpyHeader.read(file);
            if (!header.numberType().isInteger()) {
                throw new BadContentException("the array holds " + Printable.quote(header.dtype()) + ", not integers");
            }
            if (header.shape().stream().filter(length -> length != 1).count() > 1) {
                throw new BadContentException("the array has the shape " + header.shape() + ", which is no list");
            }
            NumberStream numbers = new NumberStream(file, header.numberType(), "array's numbers");
            for (long left = header.count(); left > 0; left--) {
                sink.add(numbers.nextInteger());
            }
            sink.end();
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }
}
