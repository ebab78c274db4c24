package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The places of a matrix's files.
 *
 * @param locate gives the path that a name stands for
 */
public record Targets(MatrixOutput output, Function<String, Path> locate) {
    int size() {
        return output.slicing().files();
    }

    Path get(int file) {
        return locate.apply(output.nameOf(file));
    }

    /**
     * How many places the set takes over: its own, and those of a larger set before it. A file that only has a slice's
     * name is refused, since it is not ours to delete, and whoever reads the slices would take it for one.
     */
    int sizeWithEarlierSet() throws IOException {
        if (!output.slicing().isSliced()) {
            return 1;
        }
        int earlier = 0;
        while (isThere(earlier)) {
            earlier++;
        }
        int size = Math.max(earlier, size());
        for (int number : numbersInUse().tailSet(size)) {
            if (isThere(number)) {
                throw new BadInputException(
                        output.nameOf(number),
                        "would be read as one of these " + size()
                                + " slices, and belongs to no whole set; move it away, or choose another name");
            }
        }
        return size;
    }

    private boolean isThere(int file) {
        return Files.exists(get(file), LinkOption.NOFOLLOW_LINKS);
    }

    /** The numbers in the names that fit the first part of the path to hold a {@code {}}, which may be a folder's. */
    private SortedSet<Integer> numbersInUse() throws IOException {
        String name = output.name();
        int end = name.indexOf('/', name.indexOf(MatrixOutput.NUMBER));
        Path part = locate.apply(end < 0 ? name : name.substring(0, end)).toAbsolutePath();
        String[] around = part.getFileName().toString().split(Pattern.quote(MatrixOutput.NUMBER), -1);
        StringBuilder expression = new StringBuilder(Pattern.quote(around[0]));
        for (int k = 1; k < around.length; k++) {
            expression.append(k == 1 ? "(0|[1-9][0-9]{0,8})" : "\\1").append(Pattern.quote(around[k]));
        }
        Pattern slice = Pattern.compile(expression.toString());
        SortedSet<Integer> numbers = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(Publication.folderOf(part))) {
            for (Path entry : entries) {
                Matcher match = slice.matcher(entry.getFileName().toString());
                if (match.matches()) {
                    numbers.add(Integer.valueOf(match.group(1)));
                }
            }
        }
        return numbers;
    }
}
