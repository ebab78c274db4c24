package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.npy.NpyHeader;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.io.InputStream;

/** Reads a permutation in the form that the file's content shows. */
public final class PermutationReader {
    private PermutationReader() {}

    /** The direction and the base are those of a list. A Scotch ordering has its own. */
    public static Permutation read(Content content, VertexIds ids, boolean inverse, int base) throws IOException {
        Listing list = new Listing(ids, ids.areOwn() && !inverse, base);
        if (NpyHeader.recognises(content.head())) {
            readNpy(content, list);
        } else {
            ListOutline outline = ListOutline.of(content);
            if (ScotchOrdering.recognises(outline, ids.size())) {
                return ScotchOrdering.read(content, outline, ids);
            }
            new ListText(content, outline, list).read();
        }
        return inverse ? Permutation.wrapNewOfOld(list.items()) : Permutation.wrapOldOfNew(list.items());
    }

    private static void readNpy(Content content, Listing list) throws IOException {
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
                list.add(numbers.nextInteger());
            }
            list.requireWhole();
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }
}
