package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.http.InputPath.Run;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.system.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command in the {@link Corpus}'s {@code cases.json} has one of its allowed outcomes, here and on a server. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class CasesCorpusTest {
    private static TestServer server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        server = TestServer.withNode(data, cases());
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    /** The command's list is always a local file, so it cannot name the ids of a matrix under the data root. */
    static Stream<Arguments> commands() throws IOException {
        return JobJson.MAPPER
                .readTree(cases().resolve("cases.json").toFile())
                .valueStream()
                .flatMap(one -> Stream.of(InputPath.values())
                        .filter(path ->
                                path != InputPath.DATA_ROOT || !argsOf(one).contains("--vertices"))
                        .map(path -> Arguments.of(Named.of(one.path("name").asText(), one), path)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("commands")
    void hasAnAllowedOutcome(JsonNode one, InputPath path) throws IOException {
        List<String> args = argsOf(one);
        Run run = path != InputPath.LOCAL && args.get(0).equals("stats") ? statsOnServer(args, path) : run(args, path);

        String message = run.err();
        for (String file : args.stream().filter(CasesCorpusTest::isInput).toList()) {
            message = message.replace(cases().resolve(file).toString(), "FILE").replace(file, "FILE");
        }
        StringBuilder output = new StringBuilder();
        try (Stream<Path> written = Files.list(folder)) {
            for (Path file : written.toList()) {
                output.append(Files.readString(file));
            }
        }
        Run seen = new Run(run.status(), run.out(), message);
        assertThat(one.path("any"))
                .as("%s%n%s", seen, output)
                .anyMatch(outcome -> holds(outcome, seen, output.toString()));
    }

    /** No job is called stats. An ordering reports the same size, and a permuted matrix the same factor. */
    private Run statsOnServer(List<String> args, InputPath path) {
        if (!args.contains("--permutation")) {
            return run(List.of("order", args.get(1), "--json"), path);
        }
        run(List.of("permute", args.get(1), "--permutation", args.get(3), "-o", "out.mtx"), path)
                .output();
        Run stats = run(List.of("stats", "out.mtx", "--json"), InputPath.LOCAL);
        return new Run(stats.status(), stats.out().replace("\"before\"", "\"after\""), stats.err());
    }

    private Run run(List<String> args, InputPath path) {
        List<String> placed = new ArrayList<>();
        for (String arg : args) {
            boolean isList = !placed.isEmpty() && placed.get(placed.size() - 1).startsWith("--");
            boolean isLocal = isInput(arg) && (isList || path != InputPath.DATA_ROOT);
            placed.add(
                    isLocal
                            ? cases().resolve(arg).toString()
                            : arg.startsWith("out.") ? folder.resolve(arg).toString() : arg);
        }
        placed.addAll(path.options(server));
        return InputPath.run(placed);
    }

    private static boolean holds(JsonNode outcome, Run run, String output) {
        if (outcome.has("refused")) {
            return run.status() == 2 && find("(?i)" + outcome.path("refused").asText(), run.err());
        }
        if (run.status() != 0) {
            return false;
        }
        if (outcome.has("report")) {
            return outcome.path("report")
                    .propertyStream()
                    .allMatch(field -> reported(run, field.getKey()).equals(field.getValue()));
        }
        if (outcome.has("contains")) {
            return find(outcome.path("contains").asText(), output);
        }
        if (outcome.path("output").isTextual()) {
            return output.equals(outcome.path("output").asText());
        }
        double[] numbers = output.lines()
                .mapToDouble(line ->
                        Double.parseDouble(line.replaceFirst(".*[\\s,]", "").replace("inf", "Infinity")))
                .toArray();
        double tolerance = outcome.path("tolerance").asDouble();
        JsonNode expected = outcome.path("output");
        return outcome.has("sum")
                ? Math.abs(DoubleStream.of(numbers).sum() - outcome.path("sum").asDouble()) <= tolerance
                : numbers.length == expected.size()
                        && IntStream.range(0, numbers.length)
                                .allMatch(k ->
                                        Math.abs(numbers[k] - expected.get(k).asDouble()) <= tolerance);
    }

    private static JsonNode reported(Run run, String field) {
        try {
            return JobJson.MAPPER.readTree(run.out()).at("/" + field.replace('.', '/'));
        } catch (IOException e) {
            throw new AssertionError(run.out(), e);
        }
    }

    private static boolean find(String expression, String text) {
        return Pattern.compile(expression).matcher(text).find();
    }

    private static List<String> argsOf(JsonNode one) {
        return one.path("args").valueStream().map(JsonNode::asText).toList();
    }

    private static boolean isInput(String arg) {
        return Files.isRegularFile(cases().resolve(arg));
    }

    private static Path cases() {
        return Corpus.folder().resolve("cases");
    }
}
