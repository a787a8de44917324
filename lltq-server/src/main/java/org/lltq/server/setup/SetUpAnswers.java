package org.lltq.server.setup;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.HolidaySource;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.desk.Desk;
import org.lltq.shop.fit.ShopSketch;

/** What a planner says of the shop, and the scenario keys that it stands for. No answer can name a file. */
record SetUpAnswers(Node given) {
    private static final Pattern PLACE = Pattern.compile("[A-Za-z]{2}(-[A-Za-z0-9-]{1,12})?");
    private static final Pattern DAYS = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(\\.\\.\\d{4}-\\d\\d-\\d\\d)?");
    /** The answers that are text. All others are numbers. */
    private static final Set<String> WORDS =
            Set.of("name", "dispatch", "workdays", "country", "closed", "timeZone", "cutOff");

    /** The answers that lltq proposes itself while they are empty. */
    private static final List<String> PROPOSED = List.of("serviceLevel", "onTimeTarget", "penaltyPerDay", "margin");

    private static final int HOURS_A_DAY = 24;
    private static final int LONGEST_VALID_DAYS = 3650;
    private static final double USUAL_DAYS_TO_ANSWER = 2;

    SetUpAnswers {
        given.allow(
                "name hoursPerDay workCentres dispatch workdays hoursByWeekday country closed timeZone",
                "serviceLevel onTimeTarget expressSurcharge penaltyPerDay margin validDays cutOff sketch");
    }

    String name() {
        return UserText.printable(given.text("name", "")).isBlank()
                ? "My shop"
                : UserText.printable(given.text("name", "")).strip();
    }

    int validDays() {
        return (int) within(given, "validDays", Desk.USUAL_VALID_DAYS, 1, LONGEST_VALID_DAYS);
    }

    /** Returns the time of day from which an inquiry counts as the next day's; empty for none. */
    String cutOff() {
        String time = given.text("cutOff", "");
        return time.isEmpty() ? "" : Units.timeOfDay("setUp.cutOff", time).toString();
    }

    /** Returns the renames given by the centres' {@code was} keys, if there are any. */
    Optional<CentreRenames> renames() {
        List<Node> told = given.items("workCentres").stream()
                .filter(centre -> centre.optional("was") != null)
                .toList();
        Map<String, String> names = new HashMap<>();
        told.forEach(centre -> names.put(
                centre.get("was").text().toLowerCase(Locale.ROOT),
                centre.get("name").text().strip()));
        names.entrySet()
                .removeIf(name -> name.getKey().isEmpty() || name.getKey().equalsIgnoreCase(name.getValue()));
        return told.isEmpty() ? Optional.empty() : Optional.of(new CentreRenames(names));
    }

    boolean listsCentres() {
        return !given.items("workCentres").isEmpty();
    }

    double hoursPerDay() {
        return within(given, "hoursPerDay", 8, 0.1, 1e6);
    }

    /** Returns the scenario keys that the answers set, except the whole shop's hours a day. */
    List<Overrides.Setting> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(
                "shop.workCentres",
                given.items("workCentres").stream().map(this::centre).toList());
        keys.put("shop.dispatch", given.choice("dispatch", Workflow.Dispatch.values(), Workflow.Dispatch.FIRST_COME));
        keys.put(
                "shop.workdays",
                given.optional("workdays") == null
                        ? List.of("mon", "tue", "wed", "thu", "fri")
                        : given.items("workdays").stream().map(Node::text).toList());
        // Without centres the hours are the whole shop's, which three shifts would treble.
        keys.put(
                "shop.hoursByWeekday",
                byWeekday(given, listsCentres() ? HOURS_A_DAY : Math.max(HOURS_A_DAY, 3 * hoursPerDay())));
        keys.put(
                "shop.holidays",
                Stream.concat(
                                given.items("country").stream()
                                        .filter(place -> !place.text().isEmpty())
                                        .map(place -> matching(place, PLACE, Message.of("setUpPlaceExample"))),
                                given.items("closed").stream()
                                        .map(days -> matching(days, DAYS, Message.of("setUpDaysExample"))))
                        .toList());
        keys.put("shop.holidaySources", List.of());
        keys.put("shop.timeZone", given.text("timeZone", "UTC"));
        if (given.optional("serviceLevel") != null) {
            keys.put("serviceLevel", within(given, "serviceLevel", 0, 0, 1));
        }
        if (given.optional("onTimeTarget") != null) {
            keys.put("onTimeTarget", within(given, "onTimeTarget", 0, 0, 1));
        }
        if (given.optional("expressSurcharge") != null) {
            keys.put("express", Json.of("surcharge", within(given, "expressSurcharge", 0, 0, 10)));
        }
        if (given.optional("penaltyPerDay") != null) {
            keys.put("customers.penalty", within(given, "penaltyPerDay", 0, 0, 1e12) + "/d");
        }
        if (given.optional("margin") != null) {
            keys.put("customers.margin", within(given, "margin", 0, 0.001, 1));
        }
        return keys.entrySet().stream()
                .map(key -> new Overrides.Setting(
                        key.getKey(), Documents.json(Json.text(key.getValue(), false), "the settings")))
                .toList();
    }

    private Json centre(Node centre) {
        Json json = Json.of(
                "name",
                centre.allow("name was machines hoursPerDay hoursByWeekday outsideDays")
                        .get("name")
                        .text());
        return centre.optional("outsideDays") != null
                ? json.with("outside", within(centre, "outsideDays", 0, 0, 2500) + "d")
                : json.with("machines", within(centre, "machines", 1, 1, 10_000))
                        .with("hoursPerDay", within(centre, "hoursPerDay", 8, 0.1, HOURS_A_DAY))
                        .with("hoursByWeekday", byWeekday(centre, HOURS_A_DAY));
    }

    private static Json byWeekday(Node parent, double most) {
        Json json = new Json();
        Optional.ofNullable(parent.optional("hoursByWeekday"))
                .ifPresent(days -> days.entries().forEach((day, hours) -> {
                    if (!(hours.number() >= 0 && hours.number() <= most)) {
                        throw Refusal.of(Message.of("setUpWeekdayRange", day, hours.number(), most));
                    }
                    json.with(day, hours.number());
                }));
        return json;
    }

    /** Names the answers that differ from earlier ones. A usual week that is no longer asked about is no difference. */
    List<String> differencesFrom(SetUpAnswers earlier) {
        Map<String, String> was = earlier.texts();
        Map<String, String> is = texts();
        return Stream.concat(is.keySet().stream(), was.keySet().stream().filter(key -> !key.equals("sketch")))
                .distinct()
                .filter(key -> !Objects.equals(was.get(key), is.get(key)))
                .toList();
    }

    private Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        json().sparse().forEach(texts::put);
        return texts;
    }

    /** Names the answers that lltq is to propose again. Without earlier answers, those are the ones sent as null. */
    List<String> emptiedSince(Optional<SetUpAnswers> earlier) {
        return PROPOSED.stream()
                .filter(key -> given.optional(key) == null)
                .filter(key -> earlier.map(answers -> answers.given.optional(key) != null)
                        .orElse(given.entries().containsKey(key) && isShownOfFile(key)))
                .toList();
    }

    /** Tells whether the form shows this answer for a scenario that came from a file. */
    private static boolean isShownOfFile(String key) {
        return key.equals("serviceLevel") || key.equals("onTimeTarget");
    }

    Optional<ShopSketch> sketch() {
        return Optional.ofNullable(given.optional("sketch"))
                .map(node -> node.allow(
                        "inquiriesPerWeek usualHours winRate usualLeadDays pricePerHour hoursInHand daysToAnswer"))
                .map(node -> new ShopSketch(
                        within(node, "inquiriesPerWeek", Double.NaN, 0.1, 100_000),
                        within(node, "usualHours", Double.NaN, 0.01, 100_000),
                        within(node, "winRate", Double.NaN, 0.01, 1),
                        within(node, "usualLeadDays", Double.NaN, 1, 1000),
                        within(node, "pricePerHour", Double.NaN, 0.01, 1e9),
                        within(node, "hoursInHand", 0, 0, 1e6),
                        within(node, "daysToAnswer", USUAL_DAYS_TO_ANSWER, 0, 250)));
    }

    private static String matching(Node node, Pattern pattern, Message example) {
        if (!pattern.matcher(node.text().strip()).matches()) {
            throw Refusal.of(Message.of("setUpUnreadable", node.text(), example));
        }
        return node.text().strip();
    }

    private double within(Node parent, String key, double usual, double least, double most) {
        double value = parent.number(key, usual);
        if (!(value >= least && value <= most)) {
            String group =
                    parent.equals(given) ? "" : parent.equals(given.optional("sketch")) ? "sketch." : "workCentres.";
            throw Refusal.of(Message.of(
                    "setUpAnswerRange",
                    Setting.of("setUp." + group + key),
                    Double.isNaN(value) ? Message.of("setUpMissing") : value,
                    least,
                    most));
        }
        return value;
    }

    /** Returns the answers as they were given. */
    Json json() {
        return (Json) Objects.requireNonNull(value(given, ""));
    }

    private static @Nullable Object value(Node node, String key) {
        return switch (node.kind()) {
            case EMPTY -> null;
            case LIST -> node.items().stream().map(item -> value(item, key)).toList();
            case TEXT -> WORDS.contains(key) ? node.text() : (Object) node.number();
            case MAPPING -> {
                Json json = new Json();
                node.entries()
                        .forEach((name, child) -> json.with(name, name.equals("was") ? null : value(child, name)));
                yield json.without("was");
            }
        };
    }

    /** Returns the answers that a scenario from a file amounts to. */
    static Json of(Scenario scenario) {
        Shop shop = scenario.shop().orElseThrow();
        Json byWeekday = ScenarioJson.byWeekday(shop.workingHours().byWeekday());
        Optional<HolidaySource> country = shop.holidaySources().stream()
                .filter(source -> ScenarioJson.region(source).isPresent())
                .findFirst();
        Set<LocalDate> publicHolidays = country.flatMap(ScenarioJson::region)
                .map(region -> region.names().keySet())
                .orElse(Set.of());
        return Json.of("name", scenario.name())
                .with("hoursPerDay", shop.hoursPerDay())
                .with(
                        "workCentres",
                        shop.workflow().workCentres().stream()
                                .map(centre -> centre.isOutside()
                                        ? Json.of("name", centre.name()).with("outsideDays", centre.outsideDays())
                                        : Json.of("name", centre.name())
                                                .with("machines", centre.machines())
                                                .with("hoursPerDay", centre.hoursPerDay())
                                                .with(
                                                        "hoursByWeekday",
                                                        ScenarioJson.byWeekday(centre.hoursByWeekday())))
                                .toList())
                .with("dispatch", shop.workflow().dispatch())
                .with("workdays", ScenarioJson.workdays(shop))
                .with("hoursByWeekday", byWeekday)
                .with("country", country.map(HolidaySource::name).orElse(""))
                .with(
                        "closed",
                        shop.holidays().stream()
                                .filter(day -> !publicHolidays.contains(day))
                                .toList())
                .with("timeZone", shop.timeZone())
                .with("serviceLevel", scenario.serviceLevel())
                .with("onTimeTarget", scenario.onTimeTarget())
                .with("expressSurcharge", scenario.expressSurcharge());
    }
}
