package io.gridrcm.job.internal.analysis;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.sparse.Field;
import java.util.List;
import java.util.Locale;

/** Where an edge's weight comes from. */
public enum Weights {
    VALUE,
    ABS,
    UNIT,
    /** The values if the input calls them weights, and otherwise 1. It is a default, and no choice. */
    NAMED;

    public static final Parameter<Weights> NAMED_BY_DEFAULT = parameter(
                    "An edge's weight: its value, its absolute value, or 1. By default its value if the input calls"
                            + " that a weight, and otherwise 1.")
            .withoutFallback();

    /** The option, with {@link #VALUE} as its default. */
    static Parameter<Weights> parameter(String description) {
        return Parameter.choice("weights", description, VALUE, List.of(VALUE, ABS, UNIT));
    }

    /** What {@link #NAMED_BY_DEFAULT} was given as. */
    public static Weights askedIn(Arguments arguments) {
        return arguments.has(NAMED_BY_DEFAULT) ? arguments.get(NAMED_BY_DEFAULT) : NAMED;
    }

    /** One of the three choices, for that input. */
    public Weights of(Header input) {
        if (this != NAMED) {
            return this;
        }
        return input.weighsEdges() ? VALUE : UNIT;
    }

    /** What the cells hold of each edge. Refuses complex weights, in the name of that kind. */
    public Field field(Header input, String kind) {
        if (of(input) == UNIT) {
            return Field.PATTERN;
        }
        if (input.shape().field() == Field.COMPLEX) {
            throw new RefusedException(kind + " needs real weights, not " + input.shape() + "; give --weights unit");
        }
        return Field.REAL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
