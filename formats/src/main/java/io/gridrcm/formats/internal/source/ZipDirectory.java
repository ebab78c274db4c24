package io.gridrcm.formats.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists a zip archive from the directory at its end. The libraries need a seekable file for that, and this archive may
 * itself lie in a compression.
 */
final class ZipDirectory {
    static final int MAX_BYTES = 4 << 20;

    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR64 = 0x07064b50;
    private static final int LOCATOR64_BYTES = 20;
    private static final int ENTRY = 0x02014b50;
    private static final int ENTRY_BYTES = 46;
    private static final int EXTRA64 = 1;

    private final ByteBuffer tail;
    private final long tailOffset;

    private ZipDirectory(ByteBuffer tail, long tailOffset) {
        this.tail = tail.order(ByteOrder.LITTLE_ENDIAN);
        this.tailOffset = tailOffset;
    }

    static boolean recognises(String head) {
        return head.startsWith("PK\003\004") || head.startsWith("PK\005\006");
    }

    /** Reads the rest of the archive, of which that many bytes were skipped. */
    static List<Member> list(InputStream archive, long skipped) throws IOException {
        long offset = skipped;
        byte[] before = new byte[0];
        byte[] last = archive.readNBytes(MAX_BYTES);
        while (last.length == MAX_BYTES) {
            offset += before.length;
            before = last;
            last = archive.readNBytes(MAX_BYTES);
        }
        ByteBuffer tail =
                ByteBuffer.allocate(before.length + last.length).put(before).put(last);
        try {
            return new ZipDirectory(tail, offset).members();
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw damaged();
        }
    }

    private List<Member> members() throws BadContentException {
        int end = tail.limit() - END_BYTES;
        // An archive that is stored in this one has an end record too, which only its offsets give away.
        while (end >= 0 && (tail.getInt(end) != END || !followsDirectory(end))) {
            end--;
        }
        if (end < 0) {
            throw new BadContentException("the zip data is cut off: it has no directory at its end");
        }
        long start = Integer.toUnsignedLong(tail.getInt(end + 16));
        if (hasLocator(end)) {
            end = index(tail.getLong(end - LOCATOR64_BYTES + 8));
            start = tail.getLong(end + 48);
        }
        List<Member> members = new ArrayList<>();
        for (int at = index(start); at < end; ) {
            members.add(member(at));
            at += ENTRY_BYTES + tail.getChar(at + 28) + tail.getChar(at + 30) + tail.getChar(at + 32);
        }
        return members;
    }

    private boolean followsDirectory(int end) {
        long directoryEnd = Integer.toUnsignedLong(tail.getInt(end + 16)) + tail.getInt(end + 12);
        return directoryEnd == tailOffset + end || hasLocator(end);
    }

    private boolean hasLocator(int end) {
        return end >= LOCATOR64_BYTES && tail.getInt(end - LOCATOR64_BYTES) == LOCATOR64;
    }

    private int index(long offset) throws BadContentException {
        if (offset < 0 || offset - tailOffset > tail.limit()) {
            throw damaged();
        }
        if (offset < tailOffset) {
            throw new BadContentException("the zip directory is longer than the limit of " + MAX_BYTES + " bytes");
        }
        return (int) (offset - tailOffset);
    }

    private Member member(int at) throws BadContentException {
        if (tail.getInt(at) != ENTRY) {
            throw damaged();
        }
        int nameBytes = tail.getChar(at + 28);
        String name = UTF_8.decode(tail.slice(at + ENTRY_BYTES, nameBytes)).toString();
        ByteBuffer wide = extra64(at + ENTRY_BYTES + nameBytes, tail.getChar(at + 30));
        long size = number(at + 24, wide);
        long packedSize = number(at + 20, wide);
        long headerOffset = number(at + 42, wide);
        boolean encrypted = (tail.getChar(at + 8) & 1) != 0;
        return new ZipMember(
                name, size, packedSize, headerOffset, tail.getChar(at + 10), tail.getInt(at + 16), encrypted);
    }

    /** The 64-bit numbers that stand in, in order, for an entry's 32-bit ones that are all ones. */
    private ByteBuffer extra64(int from, int length) {
        for (int at = from; at + 4 <= from + length; at += 4 + tail.getChar(at + 2)) {
            if (tail.getChar(at) == EXTRA64) {
                return tail.slice(at + 4, tail.getChar(at + 2)).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return ByteBuffer.allocate(0);
    }

    private long number(int at, ByteBuffer wide) throws BadContentException {
        long number = tail.getInt(at) == -1 ? wide.getLong() : Integer.toUnsignedLong(tail.getInt(at));
        if (number < 0) {
            throw damaged();
        }
        return number;
    }

    private static BadContentException damaged() {
        return new BadContentException("the zip data is damaged (its directory cannot be read)");
    }
}
