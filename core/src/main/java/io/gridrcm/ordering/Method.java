package io.gridrcm.ordering;

import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.internal.CuthillMcKee;
import io.gridrcm.ordering.internal.OrderingProgram;
import io.gridrcm.ordering.internal.ProfileReduction;
import io.gridrcm.ordering.internal.fill.FillReduction;
import java.util.Arrays;
import java.util.Locale;

/** How the vertices are put in order. */
public enum Method {
    /** Reverse Cuthill-McKee. */
    RCM(new CuthillMcKee()),
    /** Cuthill-McKee: the same bandwidth as {@link #RCM}, and never a smaller profile. */
    CM(new CuthillMcKee()),
    /** Sloan's algorithm: never a larger profile than {@link #RCM}, and often a much wider band. */
    SLOAN(new ProfileReduction()),
    /** Approximate minimum degree: little fill in a factor, at once. */
    AMD(new FillReduction.ByDegree()),
    /** Nested dissection: less fill than {@link #AMD} on large meshes, and a bushy elimination tree. */
    ND(new FillReduction.ByDissection()),
    /** The least fill that several orders and their mixtures give: never more than {@link #AMD} or {@link #ND}. */
    FILL(new FillReduction.ByTrials());

    @SuppressWarnings("ImmutableEnumChecker") // a program has no state
    private final OrderingProgram program;

    Method(OrderingProgram program) {
        this.program = program;
    }

    /** What the engines run. Its type is internal, and may change in any release. */
    public OrderingProgram program() {
        return program;
    }

    /** Whether the method aims at a small Cholesky factor, and not at a band. Such a method makes no sweeps. */
    public boolean reducesFill() {
        return program instanceof FillReduction;
    }

    /**
     * Whether one order beats another: by profile for Sloan, by bandwidth for the others, and on a tie by the rest. A
     * method that {@link #reducesFill} goes by {@link io.gridrcm.metrics.Cholesky#isCheaperThan} instead.
     */
    public boolean prefers(Envelope one, Envelope other) {
        int byBandwidth = Integer.compare(one.bandwidth(), other.bandwidth());
        int byProfile = Long.compare(one.profile(), other.profile());
        boolean profileDecides = byBandwidth == 0 || (this == SLOAN && byProfile != 0);
        return profileDecides ? byProfile < 0 : byBandwidth < 0;
    }

    /** Returns the method of that name, as {@link #toString} spells it. */
    public static Method parse(String name) {
        for (Method method : values()) {
            if (method.toString().equals(name)) {
                return method;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no method; choose from " + Arrays.toString(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
