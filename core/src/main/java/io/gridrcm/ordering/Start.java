package io.gridrcm.ordering;

import java.util.Arrays;
import java.util.Locale;

/** Where the sweep that orders a component begins: at the vertex that a rule finds, or at a given one. */
public sealed interface Start {
    /** Of the sweeps of the pseudo-peripheral search, the one of lowest bandwidth; on a tie, the later one. */
    Start AUTO = Rule.AUTO;

    /** The last sweep of the pseudo-peripheral search. */
    Start GEORGE_LIU = Rule.GEORGE_LIU;

    /** One sweep from the vertex of lowest degree. */
    Start MIN_DEGREE = Rule.MIN_DEGREE;

    /** The sweep from the end of a pseudo-diameter whose levels are narrower. */
    Start PSEUDO_DIAMETER = Rule.PSEUDO_DIAMETER;

    /** One sweep from that vertex, 0-based. Its component comes first, and the others follow {@link #AUTO}. */
    static Start at(int vertex) {
        return new Vertex(vertex);
    }

    /** Reads the name of a rule, or a vertex number that counts from {@code base}. */
    static Start parse(String text, int base) {
        for (Rule rule : Rule.values()) {
            if (rule.toString().equals(text)) {
                return rule;
            }
        }
        try {
            return at(Math.subtractExact(Integer.parseInt(text), base));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no start; choose from " + Arrays.toString(Rule.values())
                            + " or give a vertex number from " + base,
                    e);
        }
    }

    /** The rule for the components that hold no given vertex. */
    Rule rule();

    /** A way to find each component's root. */
    enum Rule implements Start {
        AUTO,
        GEORGE_LIU,
        MIN_DEGREE,
        PSEUDO_DIAMETER;

        @Override
        public Rule rule() {
            return this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A given root, 0-based. */
    record Vertex(int index) implements Start {
        public Vertex {
            if (index < 0) {
                throw new IllegalArgumentException("the start vertex " + index + " is negative");
            }
        }

        @Override
        public Rule rule() {
            return Rule.AUTO;
        }

        @Override
        public String toString() {
            return Integer.toString(index);
        }
    }
}
