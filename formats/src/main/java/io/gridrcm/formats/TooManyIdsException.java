package io.gridrcm.formats;

/** Numbering a file's vertices would take more memory than {@link ReadOptions#withIdBytes} allows. */
public final class TooManyIdsException extends RuntimeException {
    public TooManyIdsException(long limitBytes) {
        super("the file's vertex ids need more than " + limitBytes + " bytes of memory");
    }
}
