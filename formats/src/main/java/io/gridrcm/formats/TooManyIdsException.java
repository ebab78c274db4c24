package io.gridrcm.formats;

/** Numbering an edge list's vertices would take more memory than {@link ReadOptions#withIdBytes} allows. */
public final class TooManyIdsException extends RuntimeException {
    public TooManyIdsException(long limitBytes) {
        super("the edge list's vertex ids need more than " + limitBytes + " bytes of memory");
    }
}
