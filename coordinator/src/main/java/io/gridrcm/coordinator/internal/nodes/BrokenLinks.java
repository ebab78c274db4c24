package io.gridrcm.coordinator.internal.nodes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which node goes when two cannot reach each other: the one with more broken links, or else the one that joined
 * later. So a node that comes back never displaces one that stayed.
 */
final class BrokenLinks {
    /** A link has no direction, so its ends are in alphabetical order. */
    record Link(String first, String second) {
        static Link between(String one, String other) {
            return one.compareTo(other) < 0 ? new Link(one, other) : new Link(other, one);
        }

        boolean touches(String node) {
            return first.equals(node) || second.equals(node);
        }

        String otherThan(String end) {
            return first.equals(end) ? second : first;
        }
    }

    private final int beatsToConfirm;
    private final Map<Link, Integer> beatsSuspected = new HashMap<>();

    BrokenLinks(int beatsToConfirm) {
        this.beatsToConfirm = beatsToConfirm;
    }

    /** Counts a beat in which just these links seem broken, and returns one that has seemed so for long enough. */
    Optional<Link> confirm(Set<Link> suspected) {
        beatsSuspected.keySet().retainAll(suspected);
        suspected.forEach(link -> beatsSuspected.merge(link, 1, Integer::sum));
        return suspected.stream()
                .filter(link -> beatsSuspected.getOrDefault(link, 0) >= beatsToConfirm)
                .min(Comparator.comparing(Link::first).thenComparing(Link::second));
    }

    String endToDrop(Link link, List<String> oldestFirst) {
        Comparator<String> blame = Comparator.comparingLong(this::suspectedAt).thenComparingInt(oldestFirst::indexOf);
        return blame.compare(link.first(), link.second()) > 0 ? link.first() : link.second();
    }

    private long suspectedAt(String node) {
        return beatsSuspected.keySet().stream()
                .filter(link -> link.touches(node))
                .count();
    }
}
