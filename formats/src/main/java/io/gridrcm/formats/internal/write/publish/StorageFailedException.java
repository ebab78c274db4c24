package io.gridrcm.formats.internal.write.publish;

/** The storage under the output root is full or broken. The job is not at fault, yet another try would fail too. */
public final class StorageFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StorageFailedException(String cause) {
        super(cause);
    }
}
