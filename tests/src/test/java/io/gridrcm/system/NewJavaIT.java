package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/**
 * From version 24 on, Java warns of libraries that use {@code Unsafe} or native code. This runs the archive on such a
 * Java: the one in {@code -Dgridrcm.newJava}, or else one that is installed in a usual place.
 */
class NewJavaIT {
    private static final Pattern WARNS = Pattern.compile("JAVA_VERSION=\"(2[4-9]|[3-9]\\d)");

    @TempDir
    static Path folder;

    private static Map<String, String> environment = Map.of();

    /** A copy, since the launcher saves classes for one Java at a time. */
    @BeforeAll
    static void unpack() throws Exception {
        environment = Map.of(
                "JAVA_HOME", newJava(),
                "GRIDRCM_HOME", folder.resolve("home").toString(),
                "CLONE", Script.CLONE.toString());
        Path script = Files.writeString(folder.resolve("unpack"), """
                tar -xzf "$CLONE"/deploy/target/gridrcm-*.tar.gz --strip-components=1 &&
                sh bin/gridrcm generate stencil5 9 -o a.mtx.zst
                """);
        assertThat(new Script(script, folder, environment).result().status()).isZero();
        Matrix full = Mat5.newMatrix(2, 2);
        full.setDouble(1, 0, 1);
        full.setDouble(0, 1, 1);
        Mat5.writeToFile(
                Mat5.newMatFile().addArray("A", full), folder.resolve("a.mat").toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples/mesh.mtx --grid 2x2", "a.mat", "a.mtx.zst"})
    void ordersWithoutAWarning(String arguments) throws Exception {
        Script.Result result = start("order " + arguments).result();

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
    }

    @Test
    void savesAnArchiveThatJavaUsesUnlessTheUserChooses() throws Exception {
        Path script = Files.writeString(folder.resolve("load"), """
                JAVA_OPTS=-Xlog:class+load sh bin/gridrcm partition examples/mesh.mtx --parts 2 &&
                JAVA_OPTS=-Xshare:off sh bin/gridrcm --version &&
                JAVA_OPTS=-Xmx40g sh bin/gridrcm --version
                """);
        Script.Result result = new Script(script, folder, environment).result();

        assertThat(result.out()).contains("io.gridrcm.cut.Partition source: shared objects file");
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
    }

    @Test
    void aClusterServesWithoutAWarning() throws Exception {
        try (Script coordinator = start("coordinator --http 127.0.0.1:0 --cluster 127.0.0.1:0");
                Script node = start("node --join " + logged(coordinator, "join at (127\\S+\\d)"))) {
            Script.Result result = start(
                            "order a.mtx.zst --grid 2x2 --server " + logged(coordinator, "Serving (\\S+\\d)"))
                    .result();

            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.err() + coordinator.errSoFar() + node.errSoFar()).doesNotContain("WARNING");
        }
    }

    private static Script start(String command) throws IOException {
        return new Script(folder.resolve("bin/gridrcm"), folder, environment, command.split(" "));
    }

    private static String logged(Script process, String pattern) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> Pattern.compile(pattern)
                                .matcher(process.errSoFar())
                                .results()
                                .toList(),
                        (List<MatchResult> found) -> !found.isEmpty())
                .get(0)
                .group(1);
    }

    private static String newJava() throws IOException {
        String named = System.getProperty("gridrcm.newJava");
        if (named != null) {
            return named;
        }
        Path sdkman = Path.of(System.getProperty("user.home"), ".sdkman/candidates/java");
        for (Path place : List.of(Path.of("/usr/lib/jvm"), Path.of("/Library/Java/JavaVirtualMachines"), sdkman)) {
            try (Stream<Path> installed = Files.isDirectory(place) ? Files.list(place) : Stream.empty()) {
                for (Path home : installed
                        .sorted()
                        .flatMap(jdk -> Stream.of(jdk, jdk.resolve("Contents/Home")))
                        .toList()) {
                    Path release = home.resolve("release");
                    if (Files.isReadable(release)
                            && WARNS.matcher(Files.readString(release)).find()) {
                        return home.toString();
                    }
                }
            }
        }
        return abort("no Java of version 24 or later is installed");
    }
}
