package io.gridrcm.formats.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Lists a tar archive. It stands between the archive and the library, to count offsets and to bound headers. */
final class TarListing extends BulkInputStream {
    private static final int MAX_ENTRIES = 10_000;
    private static final int MAX_HEADER_BYTES = 1 << 18;
    private static final int KEPT_NAME_LENGTH = 512;

    private long position;
    private long limit;

    private TarListing(InputStream archive) {
        super(archive);
    }

    /** The regular files, up to the first one that is surely the matrix. */
    static List<Member> list(InputStream archive) throws IOException {
        try {
            return new TarListing(archive).members();
        } catch (IOException | RuntimeException e) {
            throw Damage.explain("tar", e);
        }
    }

    private List<Member> members() throws IOException {
        List<Member> members = new ArrayList<>();
        TarArchiveInputStream tar = new TarArchiveInputStream(this, UTF_8.name());
        for (int entries = 0; entries <= MAX_ENTRIES; entries++) {
            limit = position + MAX_HEADER_BYTES;
            TarArchiveEntry entry = tar.getNextEntry();
            if (entry == null) {
                if (position % TarMember.RECORD_BYTES != 0) {
                    throw new EOFException();
                }
                return members;
            }
            if (entry.isSparse() || !entry.isCheckSumOK()) {
                throw new IOException(entry.isSparse() ? "sparse files are not read" : "wrong header checksum");
            }
            String name = entry.getName().substring(Math.max(0, entry.getName().length() - KEPT_NAME_LENGTH));
            if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
                members.add(new TarMember(name, entry.getSize(), position));
                if (MainMember.isNamedAfterItsFolder(name)) {
                    return members;
                }
            }
            limit = Long.MAX_VALUE;
            tar.transferTo(OutputStream.nullOutputStream());
        }
        throw new BadContentException("the archive has more than the limit of " + MAX_ENTRIES + " files");
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (position > limit) {
            throw new BadContentException("a tar header is longer than the limit of " + MAX_HEADER_BYTES + " bytes");
        }
        int count = source.read(bytes, offset, length);
        position += Math.max(0, count);
        return count;
    }
}
