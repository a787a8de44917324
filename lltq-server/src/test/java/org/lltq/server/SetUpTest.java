package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Scenario;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;

@Tag("slow")
class SetUpTest extends RunningDesk {
    private static final String SKETCH =
            "'name': '<b>Brackets', 'country': 'DE-BY', 'sketch': {'inquiriesPerWeek': 10, 'usualHours': 6, 'winRate': 0.5, 'usualLeadDays': 10, 'pricePerHour': 80}";
    private static final String NO_KEYS = "(?s)(?!.*(--[a-z]|shop\\.[a-z]|serviceLevel|hoursPer|\\bgrid|\\bslip)).*";

    @Override
    DeskServer start(String book, String host, String token, String today) {
        return DeskServer.open(Engine.create(), settings(book, host, token, today), System.out::println);
    }

    private JsonNode put(String query, String settings, String more) throws Exception {
        return call(200, "PUT", "settings" + query, "{'settings': {" + settings + "}" + more + "}");
    }

    @Test
    void aShopWithNoLogAnswersQuestionsAndKeepsItsSettings() throws Exception {
        assertThat(call(409, "POST", "inquiries", "{'size': '8h'}")
                        .get("detail")
                        .asText())
                .contains("not set up");
        assertThat(call(400, "PUT", "settings", "{'settings': {}}")
                        .get("detail")
                        .asText())
                .contains("no past quotes");
        JsonNode preview = put("?preview=true", SKETCH, "");
        assertThat(get("desk").get("setUp").asBoolean()).isFalse();
        put("", SKETCH, "");
        restart("2027-03-01");
        assertThat(call(200, "POST", "inquiries", "{'size': '" + preview.at("/usualOrder/sizeHours") + "h'}")
                        .get("promiseDate"))
                .isEqualTo(preview.at("/usualOrder/after/promiseDate"));
        assertThat(call(200, "POST", "inquiries", "{'size': '6h', 'promiseDate': '2027-03-15'}")
                        .get("winProbability")
                        .asDouble())
                .isCloseTo(0.5, within(0.001));
        call(400, "POST", "inquiries", "{'size': '6h', 'promiseDate': '2027-03-26'}");
        assertThat(get("settings").at("/settings/sketch/usualHours").asInt()).isEqualTo(6);
        Scenario saved = ScenarioFiles.read(Files.writeString(
                folder.resolve("shop.yaml"), send("GET", "/api/scenario", "").body()));
        assertThat(saved.name()).isEqualTo("<b>Brackets");
        assertThat(saved.shop().orElseThrow().days(saved.interarrival().mean())).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void theWorkInHandAndTheTimeToAnswerLengthenTheFirstDates() throws Exception {
        put("", SKETCH.replace("'usualHours'", "'hoursInHand': 80, 'daysToAnswer': 4, 'usualHours'"), "");
        assertThat(List.of(backlog(), get("floor").get("countedHours").asDouble()))
                .containsOnly(80.0);
        JsonNode answer = call(200, "POST", "inquiries", "{'size': '8h'}");
        assertThat(answer.get("workingDays").asInt())
                .as("80 hours, its own 8, the answer, and some slip")
                .isGreaterThan(10 + 1 + 4);
        assertThat(call(200, "POST", "inquiries", "{'size': '8h', 'promiseDate': '2027-12-01'}")
                        .get("onTimeProbability")
                        .asDouble())
                .isLessThan(0.99);
    }

    @Test
    void moreCapacityShowsItsEffectFirstAndCountsFromTomorrow() throws Exception {
        put("", SKETCH, "");
        mark(
                "quotes/"
                        + call(201, "POST", "quotes", "{'size': '80h', 'promiseDate': '2027-03-12'}")
                                .get("id"),
                "won");
        moveTo("2027-03-03");
        JsonNode seen = get("settings").get("version");
        assertThat(put("?preview=true", SKETCH + ", 'hoursPerDay': 20", "")
                        .at("/effects/saved")
                        .asInt())
                .isOne();
        assertThat(get("floor").get("atRisk").asInt()).isOne();
        put("", SKETCH + ", 'hoursPerDay': 20", ", 'seenVersion': " + seen);
        call(409, "PUT", "settings", "{'settings': {}, 'seenVersion': " + seen + "}");
        assertThat(backlog()).isCloseTo(64, within(1e-6));
        moveTo("2027-03-04");
        assertThat(backlog()).isCloseTo(44, within(1e-6));
        put("", SKETCH + ", 'hoursPerDay': 10", ", 'alsoPast': true");
        assertThat(backlog()).isCloseTo(54, within(1e-6));
    }

    @Test
    void aSpreadsheetWithUnknownHeadingsIsCorrectedTriedAndImported() throws Exception {
        String log = Files.readString(Path.of("../examples/job-shop/synthetic-quotes.csv"));
        List<String> headings = List.of(log.lines().findFirst().orElseThrow().split(","));
        String upload = call(
                        200,
                        "POST",
                        "uploads",
                        log.replaceFirst(
                                ".*",
                                IntStream.range(0, headings.size())
                                        .mapToObj(at -> "kolumna" + (char) ('A' + at))
                                        .collect(Collectors.joining(","))))
                .get("upload")
                .asText();
        JsonNode glance = get("uploads/" + upload);
        assertThat(glance.get("columns")).hasSameSizeAs(headings);
        assertThat(glance.at("/mapping/requested").asText())
                .isEqualTo("kolumna" + (char) ('A' + headings.indexOf("requested")));
        assertThat(glance.get("warnings").toString()).matches(NO_KEYS).contains("unconfirmed");
        assertThat(glance.at("/questions/1/role").asText()).isEqualTo("requested");
        String map = IntStream.range(0, headings.size())
                .mapToObj(at -> "&map=" + headings.get(at) + "%3Dkolumna" + (char) ('A' + at))
                .collect(Collectors.joining());
        assertThat(get("uploads/" + upload + "?" + map).get("problem").isNull()).isTrue();
        JsonNode preview = put("?preview=true&upload=" + upload + map, "", "");
        assertThat(preview.at("/backtest/levels/2/coverage").asDouble()).isBetween(0.86, 0.97);
        assertThat(preview.get("caveats").toString()).contains("no holidays").matches(NO_KEYS);
        assertThat(put("?upload=" + upload + map, "", "")
                        .at("/history/imported")
                        .asInt())
                .isEqualTo(1600);
        assertThat(call(200, "POST", "import?upload=" + upload, "").get("known").asInt())
                .isEqualTo(1600);
        JsonNode refitted = put("?preview=true", "", ", 'refit': true");
        assertThat(refitted.at("/learned/winRate")).isEqualTo(preview.at("/learned/winRate"));
        assertThat(refitted.get("backtest")).isEqualTo(preview.get("backtest"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "requested,size\n01/02/2027,8",
                "a,b\nx,2027-01-04",
                "requested,outcome\n2027-01-04,maybe so",
                "size,price\n8,100",
                "requested;size\n2027-01-04;1,200"
            })
    void whatIsWrongWithAFileNamesNoFlag(String file) throws Exception {
        put("", SKETCH, "");
        assertThat(send("POST", "/api/import", file).body()).matches(NO_KEYS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'closed': ['own.ics']",
                "'country': 'a.ics'",
                "'country': 'XX'",
                "'workdays': []",
                "'timeZone': 'Mars'",
                "'workCentres': [{'name': 'a'}, {'name': 'A'}]",
                "'workCentres': [{'name': 'a', 'outsideDays': 2}]",
                "'margin': 2"
            })
    void aWrongAnswerIsRefusedInPlainWords(String answer) throws Exception {
        assertThat(call(400, "PUT", "settings", "{'settings': {" + SKETCH.replace("'country': 'DE-BY'", answer) + "}}")
                        .get("detail")
                        .asText())
                .matches(NO_KEYS);
    }

    @Test
    void aServedBookOpensAtTheDeskWithItsScenario() throws Exception {
        server.close();
        server = super.start("shop?.db", "127.0.0.1", null, "2027-03-01");
        won("40h");
        JsonNode served = state();
        call(409, "PUT", "settings", "{'settings': {}}");
        restart("2027-03-01");
        assertThat(state()).isEqualTo(served);
        call(200, "PUT", "settings", "{'settings': " + get("settings").get("settings") + "}");
        assertThat(state()).isEqualTo(served);
    }

    private int usualDays() throws Exception {
        return post("inquiries", "{'size': '6h'}").get("workingDays").asInt();
    }

    @Test
    void quotesFollowAChangedUsualWeekUntilTheBookHasOutgrownIt() throws Exception {
        put("", SKETCH, "");
        int before = usualDays();

        put("", SKETCH.replace("'usualLeadDays': 10", "'usualLeadDays': 40"), "");

        assertThat(usualDays()).isGreaterThan(before + 5);
        for (int quote = 0; quote < 30; quote++) {
            post("quotes", "{'size': '1h'}");
        }
        assertThat(get("settings").get("settings").has("sketch")).isFalse();
        assertThat(put("", SKETCH, "").at("/warnings/0").asText()).contains("left as they were");
    }

    @Test
    void anAnswerThatIsEmptiedIsProposedAgain() throws Exception {
        put("", SKETCH, "");
        JsonNode proposed = post("inquiries", "{'size': '6h'}");
        put("", SKETCH + ", 'serviceLevel': 0.99, 'onTimeTarget': 0.97, 'margin': 0.3, 'penaltyPerDay': 500", "");
        assertThat(usualDays()).isGreaterThan(proposed.get("workingDays").asInt());

        put("", SKETCH, "");

        assertThat(List.of(
                        state().get("serviceLevel").asDouble(),
                        state().get("onTimeTarget").asDouble()))
                .containsOnly(0.9);
        assertThat(post("inquiries", "{'size': '6h'}").get("value").asDouble())
                .isCloseTo(proposed.get("value").asDouble(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'hoursByWeekday': {'fri': 30}",
                "'workCentres': [{'name': 'saw', 'hoursByWeekday': {'fri': 30}}]"
            })
    void aDayHasNoThirtyHours(String answer) throws Exception {
        assertThat(call(400, "PUT", "settings", "{'settings': {" + SKETCH + ", " + answer + "}}")
                        .get("text")
                        .asText())
                .contains("'fri' are 30", "0 to 24");
    }

    @Test
    void aCentresOwnWeekIsKeptByAFit() throws Exception {
        put("", SKETCH + ", 'workCentres': [{'name': 'saw', 'hoursByWeekday': {'fri': 0}}]", "");
        restart("2027-03-01");

        assertThat(get("floor").at("/workCentres/0/capacity/1").asDouble()).isCloseTo(32, within(1e-6));
    }

    @Test
    void aColleaguesSettingsAreNamedAndCanBeTakenBack() throws Exception {
        put("", SKETCH + ", 'workCentres': [{'name': 'saw'}]", "");
        JsonNode first = get("settings");
        post("quotes", "{'operations': [{'workCentre': 'saw', 'size': '4h'}]}");
        put("", SKETCH + ", 'workCentres': [{'name': 'band saw', 'machines': 2}], 'validDays': 9", "");

        JsonNode refusal = call(
                409, "PUT", "settings", "{'settings': {" + SKETCH + "}, 'seenVersion': " + first.get("version") + "}");
        assertThat(refusal.get("text").asText()).contains("the work centres, the days for which a quote stands");
        assertThat(refusal.get("currentVersion")).isEqualTo(get("settings").get("version"));
        post("changes/" + get("changes?area=settings").at("/changes/0/id") + "/undo", "");

        assertThat(get("settings")).isEqualTo(first);
        assertThat(get("desk").get("validDays").asInt()).isEqualTo(30);
        assertThat(get("quotes/1").at("/operations/0/workCentre").asText()).isEqualTo("saw");
    }

    @Test
    void theCheckCountsTheOrdersThatTheLogHas() throws Exception {
        String log = Files.readString(Path.of("../examples/parts-shop/synthetic-orders.csv"));

        JsonNode learned = put(
                        "?preview=true&upload="
                                + post("uploads", log).get("upload").asText(),
                        "",
                        "")
                .get("learned");

        assertThat(learned.get("quotesPerWeek").asDouble()).isCloseTo(5.9, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aYoungBooksExportGivesTheSameNextQuote(int orders) throws Exception {
        put("", SKETCH.replace("'usualHours'", "'hoursInHand': 160, 'usualHours'"), "");
        for (int order = 1; order <= orders; order++) {
            post("quotes", "{'size': '16h'}");
            mark("quotes/" + order, "won");
        }
        moveTo("2027-03-03");
        JsonNode next = post("inquiries", "{'size': '6h'}").get("promiseDate");
        String export = send("GET", "/api/export", "").body();
        server.close();
        server = start("other.db", "127.0.0.1", null, "2027-03-03");
        String upload = "?upload="
                + JSON.readTree(send("POST", "/api/uploads", export).body())
                        .get("upload")
                        .asText();

        assertThat(put(upload + "&preview=true", SKETCH, "").at("/usualOrder/after/promiseDate"))
                .isEqualTo(next);
        put(upload, SKETCH, "");

        assertThat(post("inquiries", "{'size': '6h'}").get("promiseDate")).isEqualTo(next);
    }

    @Test
    void anExpressSurchargeOutlivesAFitAndGoesWhenItIsEmptied() throws Exception {
        String inquiry = "{'size': '6h', 'price': 1000, 'promiseDate': '2027-03-22'}";
        put("", SKETCH + ", 'expressSurcharge': 0.4", "");
        restart("2027-03-01");
        assertThat(post("inquiries", inquiry).at("/express/surcharge").asDouble())
                .isEqualTo(400);

        put("", SKETCH, "");

        assertThat(post("inquiries", inquiry).get("expressReason").isNull()).isTrue();
    }

    @Test
    void aCountryTellsWhetherItNeedsARegion() throws Exception {
        assertThat(get("countries?country=GB").get("needsRegion").asBoolean()).isTrue();
        assertThat(get("countries?country=FR").get("needsRegion").asBoolean()).isFalse();
    }
}
