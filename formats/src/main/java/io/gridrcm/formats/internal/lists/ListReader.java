package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.npy.NpyHeader;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads a list in the form that the file's content shows. */
public final class ListReader {
    private ListReader() {}

    /** Takes a list's items in turn, in numbers from 0. */
    @FunctionalInterface
    public interface Items {
        void accept(int item, int index);
    }

    /** The direction and the base are those of a list. A Scotch ordering has its own. */
    public static Permutation permutation(Content content, VertexIds ids, boolean inverse, int base)
            throws IOException {
        int[] items = new int[ids.size()];
        Listing list = new Listing(
                Operand.Type.PERMUTATION, ids, ids.areOwn() && !inverse, base, (item, index) -> items[index] = item);
        Permutation scotch = readUnlessScotch(content, ids, list);
        if (scotch != null) {
            return scotch;
        }
        return inverse ? Permutation.wrapNewOfOld(items) : Permutation.wrapOldOfNew(items);
    }

    /** Streams a list of that type, and returns its length. Only a Scotch ordering is held in memory, to invert it. */
    public static int read(Content content, Operand.Type type, VertexIds ids, int base, Items items)
            throws IOException {
        boolean groups = type == Operand.Type.GROUPS;
        Listing list = new Listing(type, ids, ids.areOwn() && !groups, groups ? 0 : base, items);
        Permutation scotch = readUnlessScotch(content, ids, list);
        if (scotch == null) {
            return list.count();
        }
        for (int index = 0; index < scotch.size(); index++) {
            items.accept(scotch.oldOf(index), index);
        }
        return scotch.size();
    }

    private static @Nullable Permutation readUnlessScotch(Content content, VertexIds ids, Listing list)
            throws IOException {
        if (NpyHeader.recognises(content.head())) {
            readNpy(content, list);
            return null;
        }
        ListOutline outline = ListOutline.of(content);
        if (list.type() == Operand.Type.PERMUTATION && ScotchOrdering.recognises(outline, ids.size())) {
            return ScotchOrdering.read(content, outline, ids);
        }
        new ListText(content, outline, list).read();
        return null;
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
