package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.gridrcm.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One {@code gridrcm} command in a JVM of its own, with both output streams appended to a log. */
final class Jvm {
    static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("gridrcm.patience", 90));
    private static final List<String> QUICK_START =
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData");

    private final Path log;
    private final List<String> arguments;
    private final Map<String, String> environment;
    private final List<String> javaOptions;
    private volatile Process process;

    Jvm(Path log, List<String> arguments, List<String> javaOptions) throws IOException {
        this(log, arguments, javaOptions, Map.of());
    }

    Jvm(Path log, List<String> arguments, List<String> javaOptions, Map<String, String> environment)
            throws IOException {
        this.environment = environment;
        this.log = log;
        this.arguments = arguments;
        this.javaOptions = javaOptions;
        process = launch(javaOptions);
    }

    /** Kills the process if it still runs, and gives the same command again. The log goes on. */
    void restart(String... furtherJavaOptions) throws IOException {
        kill();
        process = launch(Stream.concat(javaOptions.stream(), Stream.of(furtherJavaOptions))
                .toList());
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Runs a tool on the process, whose id stands for {@code PID} among the words, and returns what it prints. */
    String applyTool(String... words) throws IOException {
        // An ended process's id may be another's by now.
        assertThat(process.isAlive()).as("%s is alive", arguments).isTrue();
        Process tool = new ProcessBuilder(Stream.of(words)
                        .map(word -> word.equals("PID") ? Long.toString(process.pid()) : word)
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tool.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    /** Ends the process as a crash would. */
    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Sends SIGTERM, and returns the exit status. */
    int terminate() {
        process.destroy();
        return awaitExit();
    }

    /** Presses Ctrl-C, and returns the exit status. */
    int interrupt() throws IOException {
        signal(ignoresInterrupts() ? "TERM" : "INT");
        return awaitExit();
    }

    /** Stops the process where it stands, with its connections open. */
    void freeze() throws IOException {
        signal("STOP");
    }

    void thaw() throws IOException {
        signal("CONT");
    }

    int awaitExit() {
        return process.onExit()
                .orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Waits until the log holds that text, and fails at once if the process ends without it. */
    void awaitLog(String text) {
        until(log.getFileName() + " says '" + text + "'", () -> !process.isAlive() || log().contains(text));
        assertThat(log()).contains(text);
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for something that another process does, long enough for a busy machine. */
    static void until(String what, Callable<Boolean> holds) {
        until(what, 20, holds);
    }

    static void until(String what, long pollMillis, Callable<Boolean> holds) {
        await(what)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(pollMillis))
                .atMost(TIMEOUT)
                .until(holds);
    }

    private Process launch(List<String> javaOptions) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.command().addAll(QUICK_START);
        builder.command().addAll(javaOptions);
        builder.command().add(Main.class.getName());
        builder.command().addAll(arguments);
        builder.environment().keySet().removeAll(List.of("GRIDRCM_TOKEN", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    private void signal(String name) throws IOException {
        applyTool("sh", "-c", "kill -" + name + " $0", "PID");
    }

    /** A build that a script runs in the background inherits a deaf ear for SIGINT, which the JVM then keeps. */
    private boolean ignoresInterrupts() throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        return Files.exists(status)
                && Files.readAllLines(status).stream().anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
    }
}
