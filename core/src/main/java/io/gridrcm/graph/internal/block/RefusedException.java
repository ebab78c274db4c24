package io.gridrcm.graph.internal.block;

/** The data is at fault, so that another try would end the same way. A cell passes this on to the program. */
public final class RefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public RefusedException(String cause) {
        super(cause);
    }
}
