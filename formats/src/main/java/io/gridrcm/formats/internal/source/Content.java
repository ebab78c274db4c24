package io.gridrcm.formats.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a regular file once they are out of every compression and archive. A zip of NumPy arrays is left whole,
 * and its arrays are opened by name. It holds nothing open.
 */
public final class Content {
    private static final int MAX_LAYERS = 8;
    private static final int HEAD_BYTES = 512;
    private static final String ARRAY_SUFFIX = ".npy";

    private final Path path;
    private final String name;
    private final long storedBytes;
    private final List<Layer> layers = new ArrayList<>(); // the outermost first
    private final Map<String, Member> arrays = new LinkedHashMap<>();
    private final byte[] head;
    private final Encoding encoding = new Encoding(this);

    /** Finds the file's layers by their first bytes. The name is for messages. */
    public Content(Path path, String name) throws IOException {
        this.path = path;
        this.name = name;
        this.storedBytes = Files.size(path);
        try {
            head = peel();
        } catch (BadContentException e) {
            throw e.at(name, 0);
        }
    }

    public String name() {
        return name;
    }

    /** The size of the file on disk. */
    public long storedBytes() {
        return storedBytes;
    }

    /** The most bytes that a file of this size can hold. */
    public long maxBytes() {
        long bytes = storedBytes;
        for (Layer layer : layers) {
            bytes = Math.min(layer.maxBytes(bytes), Unwrapped.limit(storedBytes));
        }
        return bytes;
    }

    /** Whether the text is the stored bytes themselves, so that any range of it can be read alone. */
    public boolean isPlain() {
        return layers.isEmpty() && !encoding.isWide();
    }

    /** The first few hundred bytes inside all the layers, to look for magic numbers in. */
    public ByteBuffer head() {
        return ByteBuffer.wrap(head).asReadOnlyBuffer();
    }

    /** Opens the stored bytes. */
    public FileChannel openStored() throws IOException {
        return FileChannel.open(path);
    }

    /**
     * The text in a channel that {@link #openStored} has just opened, with a byte for each ASCII character. Closing the
     * stream closes the channel.
     */
    public InputStream openText(FileChannel stored) throws IOException {
        return encoding.narrow(unwrap(stored));
    }

    /** What some bytes of {@link #openText} say. */
    public String decode(ByteBuffer bytes) {
        return encoding.decode(bytes);
    }

    /** Opens the content. Damage is reported as a {@link BadContentException}. */
    public InputStream open() throws IOException {
        return unwrap(openStored());
    }

    /** Opens the content to be read in any order: the file itself, or a copy that is deleted when it closes. */
    public FileChannel openSeekable() throws IOException {
        if (layers.isEmpty()) {
            return openStored();
        }
        Path path = Files.createTempFile("gridrcm-", ".input");
        FileChannel copy = FileChannel.open(
                path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        try (InputStream bytes = open()) {
            bytes.transferTo(Channels.newOutputStream(copy));
            return copy.position(0);
        } catch (IOException e) {
            copy.close();
            throw e;
        }
    }

    /** The names of the arrays, without {@code .npy}, if this is a zip of nothing else. */
    public Set<String> arrayNames() {
        return Collections.unmodifiableSet(arrays.keySet());
    }

    /** The most bytes that an array's file can hold. */
    public long maxArrayBytes(String array) {
        return Math.min(array(array).maxBytes(maxBytes()), Unwrapped.limit(Compression.GZIP.maxBytes(storedBytes)));
    }

    /**
     * Opens an array's file.
     *
     * @param mayBeConstant whether to allow all the expansion that deflate can give, as a run of equal values needs
     */
    public InputStream openArray(String array, boolean mayBeConstant) throws IOException {
        Member member = array(array);
        FileChannel stored = openStored();
        boolean exempt = mayBeConstant && layers.isEmpty() && member.size() <= Compression.GZIP.maxBytes(storedBytes);
        return new Unwrapped(member, unwrap(stored), exempt ? null : stored);
    }

    private Member array(String array) {
        return requireNonNull(arrays.get(array), array);
    }

    private InputStream unwrap(FileChannel stored) throws IOException {
        InputStream bytes = Channels.newInputStream(stored);
        for (Layer layer : layers) {
            bytes = new Unwrapped(layer, bytes, stored);
        }
        return bytes;
    }

    /** Adds layers until the bytes inside them are no compression or archive, and returns the first of those. */
    private byte[] peel() throws IOException {
        while (true) {
            byte[] first;
            try (InputStream bytes = unwrap(openStored())) {
                first = bytes.readNBytes(HEAD_BYTES);
            }
            String magic = new String(first, StandardCharsets.ISO_8859_1);
            Layer layer = nextLayer(magic);
            if (layer == null) {
                ForeignBinary.refuse(magic);
                return first;
            }
            if (layers.size() == MAX_LAYERS) {
                throw new BadContentException(
                        "compressions and archives are nested deeper than the limit of " + MAX_LAYERS);
            }
            layers.add(layer);
        }
    }

    private @Nullable Layer nextLayer(String first) throws IOException {
        Compression compression = Compression.of(first);
        boolean zip = ZipDirectory.recognises(first);
        if (compression != null || !(zip || TarMember.recognises(first))) {
            return compression;
        }
        try (InputStream archive = unwrap(openStored())) {
            if (!zip) {
                return MainMember.of(TarListing.list(archive));
            }
            long skipped = layers.isEmpty() ? archive.skip(Math.max(0, storedBytes - ZipDirectory.MAX_BYTES)) : 0;
            List<Member> members = ZipDirectory.list(archive, skipped);
            ForeignBinary.refuseDocument(members);
            return keepArrays(members) ? null : MainMember.of(members);
        }
    }

    private boolean keepArrays(List<Member> members) {
        for (Member member : members) {
            String file = member.name();
            if (!file.endsWith(ARRAY_SUFFIX)) {
                arrays.clear();
                break;
            }
            arrays.put(file.substring(0, file.length() - ARRAY_SUFFIX.length()), member);
        }
        return !arrays.isEmpty();
    }
}
