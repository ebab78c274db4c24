package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** Derives a shell's completion from the commands themselves, so that it cannot fall behind them. */
@Command(
        name = "completion",
        mixinStandardHelpOptions = true,
        description = "Print a script that makes Tab complete commands and options in bash.",
        footerHeading = "%nExamples:%n",
        footer = "  source <(gridrcm completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Supplier<CommandLine> everyCommand;

    CompletionCommand(Terminal terminal, Supplier<CommandLine> everyCommand) {
        this.terminal = terminal;
        this.everyCommand = everyCommand;
    }

    @Override
    public Integer call() throws IOException {
        terminal.out().write(AutoComplete.bash("gridrcm", everyCommand.get()).getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
        return ExitCode.OK;
    }
}
