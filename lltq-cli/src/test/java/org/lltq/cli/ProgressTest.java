package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bars here wait for nothing before they draw, so no test depends on how long work takes. */
class ProgressTest {
    @TempDir
    static Path folder;

    private final StringWriter screen = new StringWriter();
    private final PrintWriter err = new PrintWriter(screen);

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.copy(Run.example("parts-shop/synthetic-orders.csv"), folder.resolve("log.csv"));
        Files.writeString(folder.resolve("requests.csv"), "id,size\nA,1h\nB,2h\nC,3h\nD,4h\n");
        Run.lltq(words("init @plain.yaml")).succeeded();
        Run.lltq(words("solve @plain.yaml --set horizon=2 --set shop.hoursPerUnit=8 -o @shop.lltq"))
                .succeeded();
    }

    private static Object[] words(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray();
    }

    private Run run(String command, boolean terminal) {
        screen.getBuffer().setLength(0);
        StringWriter out = new StringWriter();
        int code = Cli.run(
                Run.words(words(command)).toArray(String[]::new),
                new PrintWriter(out),
                err,
                new ProgressBar(err, terminal, 0, 0));
        return new Run(code, out.toString(), screen.toString());
    }

    /** Returns what a terminal is left showing, where a carriage return writes over the line. */
    private static List<String> left(String written) {
        return Arrays.stream(written.split("\n"))
                .map(line -> Arrays.stream(line.split("\r"))
                        .reduce("", (under, over) -> over + under.substring(Math.min(over.length(), under.length())))
                        .stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<Integer> percentages(String written, String step) {
        return Pattern.compile(step + "  \\[[# ]+] (\\d+)%")
                .matcher(written)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit @log.csv --report @fit.html | Reading the log,Fitting the shop,Writing the report
            backtest @log.csv | Reading the log,Replaying the log
            quote @shop.lltq --size 8h --orders @log.csv --on 2027-03-01 | Reading the log,Learning from the orders
            quote @shop.lltq --batch @requests.csv --orders @log.csv --on 2027-03-01 | Reading the requests,Answering the requests
            quote @plain.yaml --set horizon=2 --size 1 --backlog 0 --reputation 0 | Solving
            solve @shop.lltq --table @table.csv --json | Solving,Writing the table
            calendar @shop.lltq --from 2027-03-01 | Reading the calendar
            evaluate @shop.lltq | Finding the policy,Scoring the policy
            simulate @shop.lltq --runs 5 --baseline myopic --log @played.csv | Simulating,Simulating the baseline,Writing the log
            compare @shop.lltq | Comparing policies
            plugins check local | Checking the plugin
            sync @shop.lltq --connection @absent.yaml --check | Checking the connection
            serve @shop.lltq --book @book.db --import @log.csv --port -1 | Starting the desk
            """)
    void aCommandNamesItsStepsOnATerminalAloneAndLeavesNoTrace(String command, String steps) {
        Run piped = run(command, false);
        Run watched = run(command, true);
        assertThat(watched.err()).containsSubsequence(steps.split(","));
        assertThat(piped.err()).doesNotContain("\r");
        assertThat(left(watched.err())).isEqualTo(left(piped.err()));
        assertThat(watched.code()).isEqualTo(piped.code());
        assertThat(watched.out().replaceAll("\"seconds\".*", ""))
                .isEqualTo(piped.out().replaceAll("\"seconds\".*", ""));
    }

    @Test
    void aBatchCountsItsRequests() {
        Run run = run("quote @shop.lltq --batch @requests.csv --backlog 0 --reputation 0", true);
        assertThat(percentages(run.succeeded().err(), "Answering the requests")).containsExactly(0, 25, 50, 75);
    }

    @Test
    void aBacktestRisesThroughItsOrders() {
        List<Integer> shown = percentages(run("backtest @log.csv", true).err(), "Replaying the log");
        assertThat(shown).isSorted().hasSizeGreaterThan(8);
        assertThat(shown.get(0)).isLessThan(20);
        assertThat(shown.get(shown.size() - 1)).isGreaterThan(80);
    }

    @Test
    void aQuoteFromASmallPolicyFileBeginsNoStep() {
        Run run = run("quote @shop.lltq --size 8h --backlog 0 --reputation 0", true);
        assertThat(run.succeeded().err()).doesNotContain("\r");
    }

    @Test
    @Timeout(120)
    void theSecondsMoveWhileTheWorkReportsNothing() throws InterruptedException {
        ProgressBar bar = new ProgressBar(err, true, 0, 0);
        bar.step("Waiting");
        String first = screen.toString();
        while (screen.toString().equals(first)) {
            Thread.sleep(20);
        }
        bar.finish();
        assertThat(screen.toString()).matches("(\rWaiting  \\d+s){2,}\r +\r");
    }

    @Test
    void nothingIsDrawnAtFirstOrOnceTheResultIsOut() {
        ProgressBar patient = new ProgressBar(err, true, TimeUnit.DAYS.toNanos(1), 0);
        patient.step("Solving");
        patient.update(0.5);
        patient.finish();
        assertThat(screen.toString()).isEmpty();

        ProgressBar finished = new ProgressBar(err, true, 0, 0);
        finished.step("Starting the desk");
        finished.finish();
        finished.update(0.5);
        assertThat(screen.toString()).contains("Starting the desk").doesNotContain("%");
    }
}
