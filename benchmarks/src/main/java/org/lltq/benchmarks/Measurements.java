package org.lltq.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lltq.api.Scenario;
import org.lltq.api.spi.ModelVariant;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;
import org.lltq.report.layout.MachineDescription;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes the measurements of docs/performance.md, from the project's root. */
public final class Measurements {
    static final String SHOP = "examples/job-shop/truth.yaml";

    private static final String PAPER = "examples/paper.yaml";
    private static final String LONG_RUN = "solve benchmarks/long-horizon.yaml --json";
    private static final String LARGE = "solve benchmarks/large.yaml --json";

    private final Path folder;
    private final Optional<String> baseline = Optional.ofNullable(System.getenv("BASELINE"));
    private final Optional<String> peer = Optional.ofNullable(System.getenv("PEER"));

    private Measurements(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, RunnerException {
        Path folder = Files.createTempDirectory(Path.of("benchmarks/target"), "run");
        Measurements measure = new Measurements(folder);
        print("machine", "%s", MachineDescription.describe());
        Timed.run(lltq("--version"));
        Map<String, Group> groups = measure.groups();
        for (String name : args.length == 0 ? groups.keySet() : List.of(args)) {
            Objects.requireNonNull(groups.get(name), "no group " + name + " among " + groups.keySet())
                    .run();
        }
    }

    private interface Group {
        void run() throws IOException, RunnerException;
    }

    private Map<String, Group> groups() {
        List<String> study = lltq("study paper --restart -o", folder.resolve("study"));
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("solve", this::solve);
        groups.put("variants", this::variants);
        groups.put("kernels", KernelMeasurements::run);
        groups.put("scaling", this::scaling);
        groups.put("warm", this::warm);
        groups.put("study", () -> against("study paper", 3, study, "20 20 201 20 54000 0.95"));
        groups.put("start", this::start);
        groups.put("compare", this::compare);
        groups.put("prices", this::prices);
        groups.put("fit", this::fit);
        groups.put("desk", () -> DeskMeasurements.run(folder));
        groups.put("routed", () -> RoutedMeasurements.run(folder));
        groups.put("parts", () -> PartsMeasurements.run(folder));
        groups.put("worth", () -> WorthMeasurements.run(folder));
        groups.put("erp", () -> ErpMeasurements.run(folder));
        return groups;
    }

    static List<String> lltq(String words, Object... more) {
        return Stream.concat(
                        Stream.of(("./lltq " + words).split(" ")),
                        Stream.of(more).map(Object::toString))
                .toList();
    }

    static void print(String name, String format, Object... figures) {
        System.out.printf(Locale.ROOT, "%-36s %s%n", name, String.format(Locale.ROOT, format, figures));
    }

    private void against(String name, int rounds, List<String> command, String baselineArguments) {
        List<List<String>> commands = new ArrayList<>(List.of(command));
        baseline.ifPresent(
                program -> commands.add(Stream.concat(Stream.of(program), Stream.of(baselineArguments.split(" ")))
                        .toList()));
        List<Timed> times = Timed.medians(rounds, commands);
        double ours = times.get(0).seconds();
        double theirs = baseline.isPresent() ? times.get(1).seconds() : Double.NaN;
        print(name, "%.2f s; baseline %.2f s; ratio %.2f", ours, theirs, ours / theirs);
    }

    private void solve() {
        against("paper's grid, 5,000 stages", 7, lltq(LONG_RUN), "20 20 201 20 5000 0.999");
        against("10 million states, 50 stages", 3, lltq(LARGE), "100 200 501 200 50 0.95");
    }

    private void compare() {
        against("compare, paper's grid", 7, lltq("compare " + PAPER), "20 20 201 20 5000 0.999");
        Path fitted = folder.resolve("parts-shop.yaml");
        Timed.run(lltq("fit examples/parts-shop/synthetic-orders.csv --holidays DE-BY -o", fitted));
        against("compare, the README's shop", 3, lltq("compare", fitted), "20 20 201 20 5000 0.999");
    }

    private void prices() {
        Map<String, String> solves = new LinkedHashMap<>();
        solves.put("5,000 stages", LONG_RUN);
        solves.put("10 million states", LARGE);
        solves.put("infinite horizon", "solve " + PAPER + " --json --set horizon=infinite --set reputation.step=0.01");
        solves.put("bdp, 500 stages", "solve " + PAPER + " --json --heuristic bdp");
        solves.forEach((name, solve) -> {
            List<Timed> times = Timed.medians(
                    3,
                    List.of(
                            lltq(solve + " --set customers.priceSensitivity=1.4 --set prices=[0.8,1,1.2,1.4,1.6]"),
                            lltq(solve)));
            print(
                    "five prices, " + name,
                    "%.2f s; ratio %.2f; solving alone %.2f",
                    times.get(0).seconds(),
                    times.get(0).seconds() / times.get(1).seconds(),
                    times.get(0).figure("\"seconds") / times.get(1).figure("\"seconds"));
        });
    }

    /** The last has a patience that rises, which costs the scan one of its bounds. */
    private void variants() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("variant/META-INF/services"));
        Files.writeString(classes.resolve(ModelVariant.class.getName()), WeeklyPatience.class.getName());
        Path jar = folder.resolve("weekly.jar");
        String plugin = WeeklyPatience.class.getName().replace('.', '/') + ".class";
        String packing =
                "-cf " + jar + " -C " + folder.resolve("variant") + " . -C benchmarks/target/classes " + plugin;
        ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, packing.split(" "));
        List<String> models = List.of("standard", "quadratic-penalty", "fixed-penalty", "slow-recovery", "weekly");
        for (String solve : List.of("solve " + PAPER, LONG_RUN)) {
            List<Timed> times = Timed.medians(
                    5,
                    models.stream()
                            .map(model -> lltq(solve + " --set model=" + model + " --plugins", jar))
                            .toList());
            for (int at = 1; at < models.size(); at++) {
                print(
                        models.get(at) + (solve.equals(LONG_RUN) ? ", 5,000 stages" : ", 500 stages"),
                        "%.2f s; ratio %.2f",
                        times.get(at).seconds(),
                        times.get(at).seconds() / times.get(0).seconds());
            }
        }
    }

    private void scaling() {
        List<Timed> threads = Timed.medians(7, List.of(lltq(LARGE + " --threads 1"), lltq(LARGE + " --threads 2")));
        print(
                "two threads against one",
                "solving %.2f x; whole process %.2f x",
                threads.get(0).figure("\"seconds") / threads.get(1).figure("\"seconds"),
                threads.get(0).seconds() / threads.get(1).seconds());
        print("two threads against one, warm", "%.2f x", warmSpeedUp());
        List<Timed> sizes = Timed.medians(3, List.of(lltq(LARGE), lltq(LARGE + " --set reputation.step=0.04")));
        print(
                "ten times the states",
                "time %.1f x (%.1f s); memory %.1f x (%.0f MB)",
                sizes.get(1).seconds() / sizes.get(0).seconds(),
                sizes.get(1).seconds(),
                sizes.get(1).megabytes() / sizes.get(0).megabytes(),
                sizes.get(1).megabytes());
        String infinite = "solve " + PAPER + " --set horizon=infinite --json";
        List<Timed> discounts = Timed.medians(11, List.of(lltq(infinite), lltq(infinite + " --set discount=0.9999")));
        print(
                "discount 0.9999 against 0.95",
                "%.2f s against %.2f s; ratio %.2f; value %.7f",
                discounts.get(1).seconds(),
                discounts.get(0).seconds(),
                discounts.get(1).seconds() / discounts.get(0).seconds(),
                discounts.get(1).figure("\"value"));
    }

    /** In turns within this process, so that the compiler has no more need of the second core. */
    private static double warmSpeedUp() {
        Scenario large = ScenarioFiles.read(Path.of("benchmarks/large.yaml"));
        Engine.create().solve(large);
        double[] ratios = IntStream.range(0, 9)
                .mapToDouble(round -> nanos(large, 1) / nanos(large, 2))
                .sorted()
                .toArray();
        return ratios[ratios.length / 2];
    }

    private static double nanos(Scenario scenario, int threads) {
        long start = System.nanoTime();
        Engine.create().withThreads(threads).solve(scenario);
        return System.nanoTime() - start;
    }

    private void warm() throws RunnerException {
        Map<String, Double> millis = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel(),
                                result -> result.getPrimaryResult().getScore()));
        ToDoubleFunction<String> of = name -> millis.getOrDefault(name, Double.NaN);
        Timed other =
                peer.map(command -> Timed.run(List.of("sh", "-c", command))).orElse(new Timed(0, 0, ""));
        againstPeer("500 stages, warm", of.applyAsDouble("fiveHundredStages"), other.figure("500 stages"));
        againstPeer("infinite horizon, warm", of.applyAsDouble("infiniteHorizon"), other.figure("infinite, MPI"));
        print(
                "simulation, warm",
                "%.1f million customers a second",
                EngineBenchmark.SIMULATED_CUSTOMERS / 1e3 / of.applyAsDouble("simulate"));
        print("the check for warnings, warm", "%.1f ms", of.applyAsDouble("warnings"));
    }

    private static void againstPeer(String name, double millis, double peerSeconds) {
        print(name, "%.1f ms; peer %.2f s; %.0f x faster", millis, peerSeconds, 1000 * peerSeconds / millis);
    }

    private void start() {
        Path policy = folder.resolve("paper.lltq");
        Timed.run(lltq("solve " + PAPER + " -o", policy));
        List<String> hello = List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-cp",
                "benchmarks/target/classes",
                Hello.class.getName());
        List<Timed> times =
                Timed.medians(31, List.of(lltq("quote", policy, "--size=5", "--backlog=8", "--reputation=0.5"), hello));
        print(
                "quote from a policy file",
                "%.0f ms; hello-world %.0f ms; ratio %.1f",
                1000 * times.get(0).seconds(),
                1000 * times.get(1).seconds(),
                times.get(0).seconds() / times.get(1).seconds());
    }

    private void fit() throws IOException {
        for (int rows : new int[] {250_000, 500_000, 1_000_000}) {
            Timed timed = Timed.median(3, lltq("fit --json --hours-per-day 1600", syntheticLog(folder, rows)));
            print(
                    "fit, " + (int) timed.figure("\"used") + " rows",
                    "%.1f s; %.0f MB",
                    timed.seconds(),
                    timed.megabytes());
        }
        Path csv = folder.resolve("log-1000000.csv");
        List<Timed> formats = Timed.medians(
                3,
                Stream.of(csv, workbook(csv))
                        .map(log -> lltq("fit --json --hours-per-day 1600", log))
                        .toList());
        print(
                "fit, a million rows as xlsx",
                "%.1f s; CSV %.1f s; ratio %.2f; %.0f MB",
                formats.get(1).seconds(),
                formats.get(0).seconds(),
                formats.get(1).seconds() / formats.get(0).seconds(),
                formats.get(1).megabytes());
    }

    /** Saves a log as a spreadsheet would, with shared texts, numbers and dates. */
    private Path workbook(Path csv) throws IOException {
        Path file = folder.resolve("log.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "lltq", "1.0");
                BufferedReader in = Files.newBufferedReader(csv)) {
            Worksheet sheet = book.newWorksheet("log");
            int row = 0;
            for (String line = in.readLine(); line != null; line = in.readLine(), row++) {
                String[] cells = line.split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("\\d{4}-.*")) {
                        sheet.value(row, column, LocalDate.parse(cells[column]));
                        sheet.style(row, column).format("yyyy-mm-dd").set();
                    } else if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row, column, Double.valueOf(cells[column]));
                    } else if (!cells[column].isEmpty()) {
                        sheet.value(row, column, cells[column]);
                    }
                }
                if (row % 10_000 == 0) {
                    sheet.flush();
                }
            }
        }
        return file;
    }

    /** The example shop a hundred times as fast, so that a million quotes span years and not millennia. */
    static Path syntheticLog(Path folder, int rows) {
        Path log = folder.resolve("log-" + rows + ".csv");
        Timed.run(lltq(
                "simulate " + SHOP
                        + " --runs 1 --policy twk:500 --set shop.hoursPerDay=1600 --set interarrival.exponentialMean=0.0045d --set backlog.max=400 --set leadTime.max=12d --arrivals "
                        + rows + " --log",
                log));
        return log;
    }
}
