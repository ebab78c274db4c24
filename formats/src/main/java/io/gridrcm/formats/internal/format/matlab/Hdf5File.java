package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Damage;
import io.gridrcm.formats.internal.source.Printable;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Lists the numeric variables of a file of version 7.3, which is HDF5. Links, which may leave the file, are ignored.
 */
final class Hdf5File {
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d++");

    private final Content content;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<Long> groupsSeen = new HashSet<>();

    private Hdf5File(Content content) {
        this.content = content;
    }

    /** Work with jHDF, which meets damage with any unchecked exception, and a cycle with endless recursion. */
    interface Work<T> {
        T run() throws IOException;
    }

    static <T> T guarded(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (ZipException | EOFException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw Damage.explain("MATLAB 7.3", e);
        }
    }

    static Map<String, Variable> variablesOf(Content content) throws IOException {
        Hdf5File listing = new Hdf5File(content);
        try (FileChannel bytes = content.openSeekable()) {
            return guarded(() -> {
                listing.addChildren(rootOf(bytes), "", 0);
                return listing.variables;
            });
        }
    }

    /** From a channel, jHDF allocates what a header asks for. From a mapped file, it only takes slices. */
    static HdfFile rootOf(FileChannel bytes) throws IOException {
        return bytes.size() > Integer.MAX_VALUE
                ? new HdfFile(bytes)
                : HdfFile.fromByteBuffer(bytes.map(FileChannel.MapMode.READ_ONLY, 0, bytes.size()));
    }

    private void addChildren(Group parent, String prefix, int depth) throws IOException {
        for (Node node : parent.getChildren().values()) {
            if (node.isLink() || node.getName().startsWith("#") || attribute(node, "MATLAB_empty") != null) {
                continue;
            }
            String name = prefix + node.getName();
            String type = String.valueOf(attribute(node, "MATLAB_class"));
            boolean floating = type.equals("double") || type.equals("single");
            if (node instanceof Group group && attribute(node, "MATLAB_sparse") instanceof Number rows) {
                Variable.Indices indices = new Variable.Indices(part(group, "ir"), part(group, "jc"));
                List<Long> shape =
                        List.of(rows.longValue(), indices.columnStarts().count() - 1);
                new Variable(shape, floating, indices, List.of(part(group, "data"))).addTo(variables, name);
            } else if (node instanceof Group group
                    && depth < Variable.MAX_DEPTH
                    && groupsSeen.add(group.getAddress())) {
                addChildren(group, name + ".", depth + 1);
            } else if (node instanceof Dataset dataset && NUMERIC.matcher(type).matches()) {
                List<Long> shape = new ArrayList<>(
                        Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList());
                Collections.reverse(shape);
                NumberType stored = typeOf(dataset.getDataType());
                if (stored != null) {
                    String path = dataset.getPath();
                    Variable.Tiles tiles = () -> DatasetStream.tiles(content, path);
                    new Variable(shape, floating, null, List.of(items(dataset, stored, false)), tiles)
                            .addTo(variables, name);
                }
            }
        }
    }

    private static @Nullable Object attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        boolean single = attribute != null
                && attribute.isScalar()
                && attribute.getDataType().getSize() < 1 << 8;
        return single ? attribute.getData() : null;
    }

    private Items part(Group sparse, String name) throws IOException {
        if (!(sparse.getChild(name) instanceof Dataset dataset)) {
            return Items.none();
        }
        NumberType type = typeOf(dataset.getDataType());
        if (type == null) {
            throw new BadContentException(Printable.quote(dataset.getPath()) + " holds no numbers of a known type");
        }
        return items(dataset, type, true);
    }

    private Items items(Dataset dataset, NumberType type, boolean isVector) {
        Content file = content;
        String path = dataset.getPath();
        return new Items(
                type,
                dataset.getSize(),
                () -> new NumberStream(DatasetStream.open(file, path, isVector), type, "numbers"));
    }

    private static @Nullable NumberType typeOf(DataType type) {
        int bytes = type.getSize();
        if (type instanceof FixedPoint integer && Integer.bitCount(bytes) == 1 && bytes <= Long.BYTES) {
            return new NumberType(integer.isSigned() ? Kind.SIGNED : Kind.UNSIGNED, bytes, integer.getByteOrder());
        }
        if (type instanceof FloatingPoint real && (bytes == Float.BYTES || bytes == Double.BYTES)) {
            return new NumberType(Kind.REAL, bytes, real.getByteOrder());
        }
        if (type instanceof CompoundDataType pair && pair.getMembers().size() == 2) {
            CompoundDataType.CompoundDataMember first = pair.getMembers().get(0);
            NumberType part = typeOf(first.getDataType());
            if (part != null
                    && part.kind() == Kind.REAL
                    && 2 * part.bytes() == bytes
                    && first.getName().equals("real")) {
                return new NumberType(Kind.COMPLEX, bytes, part.order());
            }
        }
        return null;
    }
}
