package io.gridrcm.formats.internal.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Picks an archive's matrix by name. A SuiteSparse bundle holds {@code A/A.mtx} or {@code A/A.rb} beside right-hand
 * sides and coordinates such as {@code A/A_b.mtx}, and notes. An archive of unrelated matrices is refused.
 */
final class MainMember {
    private static final Pattern MATRIX = Pattern.compile(
            ".*\\.(mtx|mm|rb|hb|[rcip][suhzr]a|[rcip][suhz]e|graph|metis|chaco|npz|petsc|edges|edgelist|el)|out\\..*");
    private static final Pattern NOTES = Pattern.compile(
            "(readme|licen[sc]e|copying|citation|notes?|thumbs)(\\W.*)?|.*\\.(md|html?|pdf|png|jpe?g|info|json)");
    private static final int NAMES_SHOWN = 3;

    /** From the least to the most likely to be the matrix. */
    private enum Rank {
        NOTES,
        UNKNOWN,
        MATRIX,
        NAMED_AFTER_FOLDER
    }

    private MainMember() {}

    static Member of(List<Member> members) throws BadContentException {
        List<Member> best = new ArrayList<>();
        Rank bestRank = Rank.NOTES;
        for (Member member : members) {
            Rank rank = rank(member.name());
            if (isHidden(member.name()) || rank.compareTo(bestRank) < 0) {
                continue;
            }
            if (rank != bestRank) {
                best.clear();
                bestRank = rank;
            }
            best.add(member);
        }
        if (bestRank == Rank.NOTES) {
            throw new BadContentException(
                    "the archive holds no matrix" + (best.isEmpty() ? "" : ", only " + names(best)));
        }
        Member main = Collections.min(
                best, Comparator.comparingInt(member -> stem(member.name()).length()));
        String companion = stem(main.name()) + "_";
        best.removeIf(member -> stem(member.name()).startsWith(companion));
        if (best.size() > 1 && bestRank != Rank.NAMED_AFTER_FOLDER) {
            throw new BadContentException(
                    "the archive holds several files that could be the matrix: " + names(best) + "; unpack one");
        }
        return main;
    }

    static boolean isNamedAfterItsFolder(String path) {
        return !isHidden(path) && rank(path) == Rank.NAMED_AFTER_FOLDER;
    }

    private static Rank rank(String path) {
        String name = fileName(path);
        if (!MATRIX.matcher(name).matches()) {
            return NOTES.matcher(name).matches() ? Rank.NOTES : Rank.UNKNOWN;
        }
        String folder = "/" + path.substring(0, path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return folder.endsWith("/" + stem(path) + "/") ? Rank.NAMED_AFTER_FOLDER : Rank.MATRIX;
    }

    /** Folders, and what macOS adds beside each file. */
    private static boolean isHidden(String path) {
        return path.endsWith("/") || fileName(path).startsWith(".");
    }

    private static String fileName(String path) {
        return Compression.withoutSuffix(path.substring(path.lastIndexOf('/') + 1))
                .toLowerCase(Locale.ROOT);
    }

    private static String stem(String path) {
        String name = fileName(path);
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    private static String names(List<Member> members) {
        String first = members.stream()
                .limit(NAMES_SHOWN)
                .map(member -> Printable.quote(member.name()))
                .collect(Collectors.joining(", "));
        return members.size() > NAMES_SHOWN ? first + " and " + (members.size() - NAMES_SHOWN) + " more" : first;
    }
}
