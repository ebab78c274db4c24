package io.gridrcm.threads.internal;

/**
 * Sizes that shape the work and never its result. Tests lower them, so that small inputs take every path.
 *
 * @param taskWork about how many entries pay for waking a thread, and fill a page
 * @param waveEntries about how many entries a cell sends in one exchange when it moves a matrix
 */
public record Grain(int taskWork, int waveEntries) {
    public static final Grain DEFAULT = new Grain(1 << 15, 1 << 18);
}
