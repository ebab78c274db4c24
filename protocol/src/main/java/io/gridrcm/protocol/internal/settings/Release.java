package io.gridrcm.protocol.internal.settings;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tells builds apart, by a checksum of the classes that make up the messages and the work of cells. Jackson skips
 * fields that it does not know, and an operation that travels as data means what its receiver's code says, so builds
 * that differ must not meet. Only the classes' names and bytes count, whether they lie in folders or in jars.
 */
public final class Release {
    /** A class of each module that counts. They are names, since this module cannot see them all. */
    static final List<String> LANDMARKS = List.of(
            "io.gridrcm.ordering.Rcm",
            "io.gridrcm.formats.MatrixFile",
            "io.gridrcm.protocol.internal.message.Message",
            "io.gridrcm.node.internal.membership.Node",
            "io.gridrcm.coordinator.internal.Coordinator");

    private static final int FINGERPRINT = ofThisProcess();

    private Release() {}

    /** It is taken once, so a later build in the same folder does not change it. */
    public static int fingerprint() {
        return FINGERPRINT;
    }

    static int fingerprintOf(List<Path> foldersAndJars) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        for (Path place : foldersAndJars) {
            if (Files.isDirectory(place)) {
                readFolder(place, classes);
            } else {
                readJar(place, classes);
            }
        }
        CRC32 checksum = new CRC32();
        classes.forEach((name, bytes) -> {
            checksum.update(name.getBytes(StandardCharsets.UTF_8));
            checksum.update(bytes);
        });
        return (int) (checksum.getValue() >>> 1); // messages show it, so it has no sign;
    }

    private static int ofThisProcess() {
        try {
            List<Path> places = new ArrayList<>();
            for (String landmark : LANDMARKS) {
                Class<?> found = Class.forName(Release.class.getClassLoader().getUnnamedModule(), landmark);
                if (found != null) { // a module's own tests run without the later modules
                    places.add(Path.of(found.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()));
                }
            }
            return fingerprintOf(places);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read GridRCM's own classes: " + e.getMessage(), e);
        }
    }

    private static void readFolder(Path folder, SortedMap<String, byte[]> classes) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (isOurs(name)) {
                    classes.put(name, Files.readAllBytes(file));
                }
            }
        }
    }

    private static void readJar(Path file, SortedMap<String, byte[]> classes) throws IOException {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (isOurs(entry.getName())) {
                    try (InputStream bytes = jar.getInputStream(entry)) {
                        classes.put(entry.getName(), bytes.readAllBytes());
                    }
                }
            }
        }
    }

    private static boolean isOurs(String name) {
        return name.startsWith("io/gridrcm/") && name.endsWith(".class");
    }
}
