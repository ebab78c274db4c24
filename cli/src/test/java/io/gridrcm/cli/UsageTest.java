package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ordre a.mtx                | is no command; did you mean order?
            help ordre                 | is no command; did you mean order?
            a.mtx -o p.txt             | is no command; choose from compare, order, stats
            order                      | FILE
            order - --jsno             | --json
            order - -                  | only once
            order - --base 2           | base cannot be '2': give a whole number from 0 to 1
            order - --threads 0        | threads cannot be '0'
            order - --threads many     | many
            order - --repeat 0         | repeat cannot be '0': give a whole number from 1
            order - --method best      | cannot be 'best': choose from rcm, cm
            order - --engine steam     | choose from local, unordered, grid
            order - --format papyrus   | papyrus
            order - --start middle     | the rules are [auto, george-liu
            order - --start 0 --base 1 | '0' is no row of the matrix, which has 4 rows, counted from 1
            order - --start 4          | '4' is no row of the matrix
            order - --json -o -        | both need standard output
            """)
    void badUsageGetsOneLine(String commandLine, String cause) {
        Run.withInput(Matrices.PATH, List.of(commandLine.split(" "))).assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "order --help", "stats -h", "help", "help help"})
    void helpGivesExamples(String commandLine) {
        Run run = Run.gridrcm(List.of(commandLine.split(" ")));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Usage: gridrcm", "Examples:");
    }

    @Test
    void helpTakesACommand() {
        assertThat(Run.gridrcm("help", "order")).isEqualTo(Run.gridrcm("order", "--help"));
    }

    @Test
    void aGridsSummaryShowsWaitingApart() {
        assertThat(Run.withInput(Matrices.PATH, "order", "-", "--grid", "2x2").out())
                .containsPattern("cell time  SpMSpV \\d+%, sorting \\d+%, other \\d+%, waiting \\d+%");
    }

    @Test
    void noArgumentsGetTheListOfCommands() {
        Run run = Run.gridrcm();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsSubsequence("Commands:", "order", "stats");
    }
}
