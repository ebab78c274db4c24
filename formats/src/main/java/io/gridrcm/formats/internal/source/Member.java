package io.gridrcm.formats.internal.source;

/** A file in an archive. */
interface Member extends Layer {
    /** The path within the archive. */
    String name();

    long size();

    @Override
    default long maxBytes(long sourceBytes) {
        return size();
    }
}
