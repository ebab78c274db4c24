package io.gridrcm.formats.internal.format.gmsh;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/** Walks the sections of an ASCII mesh. An element's nodes are the rest of its line, whatever its type and order. */
final class MeshParser {
    private static final int MAX_ELEMENT_NODES = 10_000;
    private static final String CONVERSION = "; convert it with 'gmsh FILE -save -save_all -format msh41 -o new.msh'";

    /** In version 2, polygons and polyhedra say how many nodes follow. */
    private static final Set<Long> COUNTED_TYPES = Set.of(34L, 35L, 69L);

    private final LineCursor lines;
    private final TextBlock text;
    private final LongConsumer nodes;
    private final Elements elements;
    private final long[] tags = new long[MAX_ELEMENT_NODES];
    private final Map<Long, Integer> sizeOfType = new HashMap<>();
    private String section = "";
    private boolean inBlocks;

    /** Takes each element as the tags of its nodes, in an array that is used again. */
    interface Elements {
        void accept(long[] tags, int count) throws BadContentException;
    }

    /** A list within a section, which starts on the next line. */
    private interface Items {
        void read(long count, long type) throws IOException;
    }

    MeshParser(LineCursor lines, LongConsumer nodes, Elements elements) {
        this.lines = lines;
        this.text = lines.text();
        this.nodes = nodes;
        this.elements = elements;
    }

    void parse() throws IOException {
        boolean hasFormat = false;
        boolean hasElements = false;
        while (lines.nextData()) {
            section = text.word();
            if (section.equals("$NOD")) {
                throw new BadContentException("this is a Gmsh mesh of version 1" + CONVERSION);
            } else if (section.equals("$MeshFormat")) {
                readFormat();
                hasFormat = true;
            } else if (hasFormat && (section.equals("$Nodes") || section.equals("$ParametricNodes"))) {
                readList("nodes", this::readNodes);
            } else if (hasFormat && section.equals("$Elements")) {
                readList("elements", this::readElements);
                hasElements = true;
            } else if (section.startsWith("$")) {
                skipSection();
            }
        }
        if (!hasElements) {
            throw new BadContentException(
                    "the file ends without the " + (hasFormat ? "$Elements" : "$MeshFormat") + " of a Gmsh mesh");
        }
    }

    private void readFormat() throws IOException {
        nextLine();
        String version = text.word();
        if (lines.then("file type").whole("the file type") != 0) {
            throw new BadContentException("this is a binary Gmsh mesh" + CONVERSION);
        }
        inBlocks = version.matches("4\\.10*");
        if (!inBlocks && !version.matches("2(\\.[012]0*)?")) {
            throw new BadContentException("this is a Gmsh mesh of version " + Printable.quote(version) + CONVERSION);
        }
        skipSection();
    }

    private void readList(String things, Items items) throws IOException {
        String what = "number of " + things;
        nextItem();
        long first = lines.count("the count");
        if (inBlocks) {
            long declared = lines.then(what).count("the " + what);
            long found = 0;
            for (long block = 0; block < first; block++) {
                nextItem();
                long type = lines.then("entity").then("type").whole("the type");
                long count = lines.then(what).count("the " + what);
                items.read(count, type);
                found += count;
            }
            if (found != declared) {
                throw LineCursor.miscount(things, found, declared);
            }
        } else {
            items.read(first, 0);
        }
        nextLine();
        if (!isEnd()) {
            throw new BadContentException(section + " has more " + things + " than declared");
        }
    }

    /** Version 4 lists a block's tags, and then their coordinates. */
    private void readNodes(long count, long parametric) throws IOException {
        for (long node = 0; node < count; node++) {
            if (!inBlocks || node == 0 || !text.nextWord()) {
                nextItem();
            }
            nodes.accept(lines.count("node"));
        }
        for (long node = 0; inBlocks && node < count; node++) {
            nextItem();
        }
    }

    private void readElements(long count, long blockType) throws IOException {
        for (long element = 0; element < count; element++) {
            nextItem();
            long type = inBlocks ? blockType : readTypeAndLabels();
            int size = 0;
            lines.then("nodes");
            do {
                if (size == MAX_ELEMENT_NODES) {
                    throw new BadContentException("an element has more nodes than the limit of " + size);
                }
                tags[size++] = lines.whole("node");
            } while (text.nextWord());
            checkSize(type, size);
            elements.accept(tags, size);
        }
    }

    private long readTypeAndLabels() throws BadContentException {
        long type = lines.then("type").whole("the type");
        long labels = lines.then("number of tags").count("the number of tags");
        for (long left = labels + (COUNTED_TYPES.contains(type) ? 1 : 0); left > 0; left--) {
            lines.then("tags");
        }
        return type;
    }

    private void checkSize(long type, int size) throws BadContentException {
        if (type < 1 || type > Short.MAX_VALUE) {
            throw new BadContentException("there is no element type " + type);
        }
        Integer usual = sizeOfType.putIfAbsent(type, size);
        if (usual != null && usual != size && !COUNTED_TYPES.contains(type)) {
            throw new BadContentException(
                    "an element of type " + type + " has " + size + " nodes, and an earlier one " + usual);
        }
    }

    private void skipSection() throws IOException {
        do {
            nextLine();
        } while (!isEnd());
    }

    private boolean isEnd() {
        return !text.startsLikeNumber() && text.word().equalsIgnoreCase("$End" + section.substring(1));
    }

    private void nextItem() throws IOException {
        nextLine();
        if (isEnd()) {
            throw new BadContentException(section + " has fewer lines than declared");
        }
    }

    private void nextLine() throws IOException {
        if (!lines.nextData()) {
            throw new BadContentException("the file is cut off in its section " + Printable.quote(section));
        }
    }
}
