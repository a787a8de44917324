package org.lltq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;
import org.lltq.io.ask.Question;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.report.result.PromiseView;
import org.lltq.report.result.ShopStateView;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.ShopState;

/** Runs the cases of inputs/, exports/ and guesses/: small synthetic files with the traits of real ones, and their right answers. */
class AwkwardFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/inputs").toAbsolutePath();

    private final List<String> warnings = new ArrayList<>();

    static List<Arguments> cases() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path folder : List.of(FOLDER, FOLDER.resolveSibling("exports"), FOLDER.resolveSibling("guesses"))) {
            FittedLog.tree(Files.readString(folder.resolve("cases.json")))
                    .forEach(each -> all.add(Arguments.of(
                            Named.of(
                                    each.get("name").asText() + ": "
                                            + each.get("why").asText(),
                                    each),
                            folder)));
        }
        return all;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isReadRightOrQuestioned(JsonNode given, Path folder) throws IOException {
        LogOptions options = given.has("answer") ? answered(given, folder) : options(given);
        JsonNode answer = NullNode.instance;
        try {
            answer = FittedLog.tree(
                    given.has("fit")
                            ? FittedLog.of(
                                            folder.resolve(given.get("fit").asText()),
                                            options,
                                            texts(given, "set"),
                                            this::warn)
                                    .json()
                            : quote(given, folder));
        } catch (InvalidInputException refusal) {
            warn(Reason.of(refusal));
        }
        String said = (warnings.toString() + answer.path("caveats") + answer.path("notes")).replace(folder + "/", "");
        if (given.has("warns")) {
            assertThat(said).containsPattern("(?i)" + given.get("warns").asText());
        }
        // A message may stand in for the expected figures only if the file was refused.
        if (answer.isNull() && given.has("orWarns")) {
            assertThat(said).containsPattern("(?i)" + given.get("orWarns").asText());
            return;
        }
        for (Map.Entry<String, JsonNode> expected : given.path("expect").properties()) {
            assertThat(answer.isObject()).as(said).isTrue();
            check(answer, expected.getKey(), expected.getValue());
        }
    }

    private void warn(Message warning) {
        warnings.add(Wording.TERMINAL.of(warning));
    }

    private static List<String> texts(JsonNode given, String key) {
        return given.path(key).valueStream().map(JsonNode::asText).toList();
    }

    private static LogOptions options(JsonNode given) {
        return LogOptions.of(Map.of(
                "map",
                texts(given, "map"),
                "hoursPerPiece",
                List.of(given.path("hoursPerPiece").asText())));
    }

    /** Checks that the case's answers are among those offered, in at most four questions, and gives them. */
    private LogOptions answered(JsonNode given, Path folder) {
        List<Question> questions = LogSurvey.of(folder.resolve(given.get("fit").asText()), "log", options(given))
                .questions();
        assertThat(questions)
                .hasSizeLessThanOrEqualTo(4)
                .flatMap(Question::answers)
                .map(answer -> answer.options().get("map").get(0))
                .containsAll(texts(given, "answer"));
        return options(given).over(Map.of("map", texts(given, "answer")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job-shop/synthetic-quotes.csv",
                "machine-shop/synthetic-orders.csv",
                "parts-shop/synthetic-orders.csv"
            })
    void anExampleGetsNoQuestion(String name) {
        assertThat(LogReader.read(Path.of("../examples", name), name, LogOptions.USUAL, Shop.of(1, 8), this::warn)
                        .questions())
                .isEmpty();
    }

    private Json quote(JsonNode given, Path folder) {
        Scenario scenario =
                ScenarioFiles.read(folder.resolve(given.get("quote").asText()), texts(given, "set"), warnings::add);
        Shop shop = scenario.shop().orElseThrow();
        OrderLedger ledger = new OrderLedger(scenario);
        if (given.has("orders")) {
            Path log = folder.resolve(given.get("orders").asText());
            LogReading read =
                    LogReader.read(log, "log", options(given).withRemembered(scenario.log()), shop, this::warn);
            ledger = new ExportedCells(read).ledger(scenario, read.history(shop, this::warn));
        }
        WorkParser hours = new WorkParser(shop);
        String route = given.path("route").asText();
        List<Operation> work = given.has("size")
                ? List.of(hours.operation("", given.get("size").asText()))
                : route.isEmpty()
                        ? List.of()
                        : WorkParser.steps(route).stream()
                                .map(step -> hours.operation(step.getKey(), step.getValue()))
                                .toList();
        Item item = given.has("quantity")
                ? Item.of("", given.get("quantity").asDouble())
                : Item.NONE.withPart(given.path("part").asText());
        Optional<String> customer = Optional.ofNullable(given.path("customer").textValue());
        Inquiry inquiry = new Inquiry(
                work, customer, OptionalDouble.empty(), OptionalDouble.empty(), item, Optional.empty(), List.of());
        ShopState state = ledger.on(
                LocalDate.parse(given.get("on").asText()),
                hours.backlog(given.path("backlog").asText()));
        InquiryTerms terms = given.has("reputation")
                ? InquiryTerms.NONE.atReputation(given.get("reputation").asDouble())
                : InquiryTerms.NONE;
        return new PromiseView(InquiryAppraisal.ofNamed(Engine.create().solve(scenario), state, inquiry, terms))
                .json()
                .with("history", new ShopStateView(state).json());
    }

    private static void check(JsonNode answer, String path, JsonNode expected) {
        JsonNode found = answer;
        for (String key : path.split("\\.")) {
            found = found.isArray()
                    ? found.valueStream()
                            .filter(item -> item.path("name").asText().equals(key))
                            .findFirst()
                            .orElseThrow()
                    : found.path(key);
        }
        if (expected.isArray()) {
            assertThat(found.asDouble(Double.NaN))
                    .as(path)
                    .isBetween(expected.get(0).asDouble(), expected.get(1).asDouble());
        } else if (expected.isNumber()) {
            assertThat(found.asDouble(Double.NaN)).as(path).isCloseTo(expected.asDouble(), withinPercentage(0.1));
        } else {
            assertThat(found.isMissingNode() ? NullNode.instance : found)
                    .as(path)
                    .isEqualTo(expected);
        }
    }

    /** LibreOffice Calc saved strict.xlsx in these formats. */
    @ParameterizedTest
    @ValueSource(strings = {"calc.xls", "calc.ods", "calc.html"})
    void anotherFormatGivesTheSameFit(String name) {
        assertThat(fit(name)).isEqualTo(fit("strict.xlsx"));
    }

    private String fit(String name) {
        return FittedLog.of(FOLDER.resolve(name), LogOptions.USUAL, List.of(), this::warn)
                .json()
                .toString();
    }
}
