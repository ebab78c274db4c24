package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.StandardOutput;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.service.CoordinatorCommand;
import io.gridrcm.cli.internal.service.NodeCommand;
import io.gridrcm.cli.internal.service.TokenCommand;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the subcommand, runs it, and turns whatever goes wrong into one line and an exit status. */
public final class RootCommand {
    private static final List<String> SUBCOMMANDS =
            List.of(AnalyzeCommand.NAME, "generate", "jobs", "coordinator", "node", "token", "completion");

    static {
        // Otherwise picocli loads converters for these types at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // And it would open every jar in search of Groovy.
        System.setProperty("picocli.disable.closures", "true");
    }

    private RootCommand() {}

    public static int execute(String[] words, Terminal terminal) {
        String[] args = withHelpAsOption(words);
        CommandLine commandLine =
                commandLine(args.length == 0 ? "" : args[0], args.length < 2 ? "" : args[1], terminal);
        if (args.length == 0) {
            commandLine.usage(terminal.err());
            return ExitCode.USAGE;
        }
        if (!args[0].startsWith("-") && !commandLine.getSubcommands().containsKey(args[0])) {
            return report(CommandFailure.usage(noSuchCommand(args[0], commandLine)), terminal);
        }
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            return report(e, terminal);
        }
    }

    /** {@code help order} is {@code order --help}. */
    private static String[] withHelpAsOption(String[] words) {
        return words.length > 0 && words[0].equals("help")
                ? Stream.concat(
                                Stream.of(words).skip(1).filter(word -> !word.matches("help|-h|--help")),
                                Stream.of("--help"))
                        .toArray(String[]::new)
                : words;
    }

    private static Object subcommand(String name, String nextWord, Terminal terminal) {
        return switch (name) {
            case AnalyzeCommand.NAME -> AnalyzeCommand.of(nextWord, terminal);
            case "generate" -> new GenerateCommand(terminal);
            case "jobs" -> JobsCommand.all(terminal);
            case "coordinator" -> new CoordinatorCommand(terminal);
            case "node" -> new NodeCommand();
            case "token" -> new TokenCommand(terminal);
            case "completion" -> new CompletionCommand(terminal, () -> commandLine("", "", terminal));
            default -> KindCommand.of(Kinds.named(name), terminal);
        };
    }

    /** Loading a command and reading its annotations is slow, so the others stay unloaded. */
    private static List<String> namesFor(String firstArgument) {
        if (SUBCOMMANDS.contains(firstArgument)) {
            return List.of(firstArgument);
        }
        List<String> all = new ArrayList<>();
        for (Kind kind : Kinds.COMMANDS) {
            all.add(kind.name());
        }
        all.addAll(SUBCOMMANDS);
        return all.contains(firstArgument) ? List.of(firstArgument) : all;
    }

    private static void setVersion(CommandLine command, String version) {
        command.getCommandSpec().version(version);
        command.getSubcommands().values().forEach(subcommand -> setVersion(subcommand, version));
    }

    private static CommandLine commandLine(String firstArgument, String secondArgument, Terminal terminal) {
        CommandSpec root = ParameterOptions.command(
                "gridrcm",
                "Reorders, partitions, multiplies and analyses sparse matrices, on threads or on a cluster.",
                new RootCommand());
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  gridrcm compare a.mtx",
                        "  gridrcm order a.mtx -o permutation.txt",
                        "  gridrcm stats a.mtx --permutation permutation.txt",
                        "  gridrcm help order",
                        "",
                        "Exit status: 0 for success, 2 for bad usage or input, 1 for anything else.",
                        "JAVA_OPTS reaches the JVM, as in JAVA_OPTS=-Xmx16g.");
        CommandLine commandLine = new CommandLine(ParameterOptions.withHelp(root));

        String version = "gridrcm "
                + Objects.requireNonNullElse(RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
        for (String name : namesFor(firstArgument)) {
            commandLine.addSubcommand(name, subcommand(name, secondArgument, terminal));
        }
        setVersion(commandLine, version);
        return commandLine
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, args) -> report(CommandFailure.usage(describe(e)), terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, terminal));
    }

    private static String noSuchCommand(String word, CommandLine parent) {
        List<String> similar = new UnmatchedArgumentException(parent, List.of(word)).getSuggestions();
        return Printable.quote(word) + " is no command; "
                + (similar.isEmpty()
                        ? "choose from "
                                + String.join(", ", parent.getSubcommands().keySet())
                        : "did you mean " + similar.get(0) + "?");
    }

    private static String describe(ParameterException e) {
        if (e instanceof UnmatchedArgumentException stray
                && !stray.isUnknownOption()
                && !e.getCommandLine().getSubcommands().isEmpty()) {
            return noSuchCommand(stray.getUnmatched().get(0), e.getCommandLine());
        }
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            return e.getMessage() + "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        return e.getMessage() + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private static int report(Throwable thrown, Terminal terminal) {
        if (thrown instanceof StandardOutput.ReaderLeftException
                || thrown.getCause() instanceof StandardOutput.ReaderLeftException) {
            return ExitCode.OK;
        }
        CommandFailure failure = CommandFailure.of(thrown);
        terminal.error(String.valueOf(failure.getMessage()));
        if (Boolean.getBoolean("gridrcm.trace")) {
            thrown.printStackTrace(terminal.err());
        }
        return failure.status();
    }
}
