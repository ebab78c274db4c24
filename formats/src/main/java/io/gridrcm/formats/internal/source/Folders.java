package io.gridrcm.formats.internal.source;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.write.matrix.Promised;
import io.gridrcm.formats.internal.write.publish.Unfinished;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder stands for its files, with the numbers in their names in numeric order. */
public final class Folders {
    private static final String PETSC_OPTIONS = ".info";

    private Folders() {}

    /** The inputs, with each folder's files in its place. None is of a set that is only partly published. */
    public static List<Input> expand(List<Input> inputs) throws IOException {
        Unfinished.requireWhole(inputs);
        List<Input> files = new ArrayList<>();
        for (Input input : inputs) {
            if (!Files.isDirectory(input.path())) {
                files.add(input);
                continue;
            }
            for (String name : namesIn(input.path(), input.name())) {
                files.add(Input.of(input.path().resolve(name), nameOf(input.name(), name)));
            }
        }
        return files;
    }

    /** What messages call a file of that folder. */
    public static String nameOf(String folder, String file) {
        return folder.endsWith("/") ? folder + file : folder + "/" + file;
    }

    public static boolean isHidden(String name) {
        return name.startsWith(".");
    }

    /** In order, without hidden files and the {@code .info} file that PETSc writes beside a matrix. */
    public static List<String> namesIn(Path folder, String folderName) throws IOException {
        Set<String> all = settledNames(folder, folderName);
        List<String> names = all.stream()
                .filter(name -> !isHidden(name) && !isPetscOptions(name, all))
                .sorted(Folders::compare)
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException(folderName, "is a directory with no files");
        }
        requireNoCopies(names, folderName);
        return names;
    }

    /** Such as {@code gunzip -k} leaves. Read as parts, they would give each entry twice. */
    private static void requireNoCopies(List<String> names, String folderName) {
        Map<String, String> byStem = new HashMap<>();
        for (String name : names) {
            String other = byStem.put(Promised.stemOf(name), name);
            if (other != null) {
                throw new BadInputException(
                        folderName,
                        "holds both " + other + " and " + name
                                + ", which may be one part twice; move one away, or name the files to read");
            }
        }
    }

    /** A listing that shows a set being published may lack some of its files, so it is made again after the set. */
    private static Set<String> settledNames(Path folder, String folderName) throws IOException {
        Set<String> settled = new HashSet<>();
        while (true) {
            Set<String> all;
            try (Stream<Path> entries = Files.list(folder)) {
                all = entries.map(entry -> entry.getFileName().toString()).collect(Collectors.toSet());
            } catch (FileSystemException e) {
                throw new BadInputException(folderName, Printable.reason(e));
            }
            if (!settled.addAll(all.stream().filter(Unfinished::isSign).toList())) {
                return all;
            }
            Unfinished.settleFolder(folder);
        }
    }

    private static boolean isPetscOptions(String name, Set<String> all) {
        return name.endsWith(PETSC_OPTIONS) && all.contains(name.substring(0, name.length() - PETSC_OPTIONS.length()));
    }

    private static int compare(String one, String other) {
        String[] these = runsOf(one);
        String[] those = runsOf(other);
        for (int k = 0; k < Math.min(these.length, those.length); k++) {
            int order = these[k].matches("\\d+") && those[k].matches("\\d+")
                    ? new BigInteger(these[k]).compareTo(new BigInteger(those[k]))
                    : these[k].compareTo(those[k]);
            if (order != 0) {
                return order;
            }
        }
        return these.length == those.length ? one.compareTo(other) : these.length - those.length;
    }

    /** Its runs of digits, and what lies between them. */
    private static String[] runsOf(String name) {
        return name.split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1);
    }
}
