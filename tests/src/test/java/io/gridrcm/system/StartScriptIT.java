package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the packaged command as a user does. */
class StartScriptIT {
    private static final Path START = Script.CLONE.resolve("cli/target/bin/gridrcm");
    private static final String EXAMPLE =
            Script.CLONE.resolve("examples/mesh.mtx").toString();

    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatTheExampleGives() throws Exception {
        Script.Result result = run("", "order", EXAMPLE, "-o", "permutation.txt", "--spy", "spy.png");
        assertThat(result.err()).isEmpty();
        assertThat(Files.readAllLines(Script.CLONE.resolve("README.md")))
                .containsSubsequence(result.out()
                        .lines()
                        .filter(line -> !line.startsWith("seconds"))
                        .toList());
    }

    @Test
    void runsThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("a link"), START);
        assertThat(new Script(link, folder, Map.of(), "--version").result().out())
                .matches("gridrcm \\d+\\.\\d+.*\n");
    }

    @Test
    void aLocalRunLoadsNoHeavyLibrary() throws Exception {
        assertThat(run("-Xlog:class+load:file=classes.txt", "order", EXAMPLE, "--json")
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("classes.txt")))
                .contains("io.gridrcm.ordering.internal.CuthillMcKee")
                .doesNotContain("org.apache.pekko", "ch.qos.logback", "com.fasterxml.jackson.databind");
    }

    @Test
    void theUsersCollectorWins() throws Exception {
        assertThat(run("-XX:+UseSerialGC -Xlog:gc:stderr", "--version").err()).contains("Using Serial");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        order   | a.mtx | 300 | 1 2 3.5  | true
        permute | a.mtx | 300 | 1 2 3.5  | false
        partition --parts 2            | a.mtx | 100 | 1 2 3.5 | true
        partition --parts 2 --effort 2 | a.mtx | 100 | 1 2 3.5 | false
        order --method nd              | a.mtx | 100 | 1 2 3.5 | true
        order --method nd              | a.mtx | 300 | 1 2 3.5 | false
        order   | a.csv | 40  | 1,2,5e-3 | true
        order   | a.csv | 40  | Oslo,Rom | false
        order   | a.csv | 40  | \u00e5,\u00f8 | false
        """)
    void onlyABriefJobGoesWithoutTheOptimisingCompiler(
            String command, String name, long mebibytes, String lastLine, boolean brief) throws Exception {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.seek(mebibytes << 20);
            file.writeBytes((lastLine + "\n").repeat(10));
        }
        String flags = run("-XX:+PrintCommandLineFlags", (command + " " + name + " --help").split(" "))
                .out();
        assertThat(flags).contains("-XX:MaxRAMPercentage");
        assertThat(flags.contains("-XX:TieredStopAtLevel=1")).isEqualTo(brief);
    }

    @Test
    void theHeapThatALargeMatrixAsksForIsEnough() throws Exception {
        Files.writeString(
                folder.resolve("large.mtx"),
                "%%MatrixMarket matrix coordinate pattern symmetric\n5000000 5000000 1\n2 1\n");
        Script.Result refused = run("-Xmx24m", "order", "large.mtx", "-o", "p.txt");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).hasLineCount(1).contains("large.mtx", "5000000 rows");
        assertThat(folder).isDirectoryNotContaining("glob:**p.txt*");

        Matcher advice = Pattern.compile("JAVA_OPTS=(\\S+)").matcher(refused.err());
        assertThat(advice.find()).isTrue();
        assertThat(run(advice.group(1), "order", "large.mtx").status()).isZero();
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        Files.createFile(Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"))
                .toFile()
                .setExecutable(true);
        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"11.0.2\"\n");
        Script.Result result = new Script(START, folder, Map.of("JAVA_HOME", "jdk"), "--version").result();
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("Java 17 or later", "11.0.2");
    }

    private Script.Result run(String javaOptions, String... args) throws IOException, InterruptedException {
        return new Script(START, folder, Map.of("JAVA_OPTS", javaOptions), args).result();
    }
}
