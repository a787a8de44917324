package org.lltq.io.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Layouts;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * How to read a log, where the file cannot say.
 *
 * @param values under each of the {@link #KEYS} that is given
 * @param familiar attributes that earlier files had, which a short file need not show to be of use
 * @param remembered how the scenario's own log was read; it fills in only where it suits the file
 * @param layouts the answers given about earlier files, which hold for a file with the same headings
 */
public record LogOptions(
        Map<String, List<String>> values, List<String> familiar, Optional<LogOptions> remembered, Layouts layouts) {
    /** The options' names in a scenario's {@code log} block, and in a request's query. */
    public static final List<String> KEYS =
            List.of("map sheet encoding dateFormat decimal hoursPerPiece won lost open void delivered rows attributes"
                    .split(" "));

    static final Setting MAP = Setting.of("log.map");
    static final Setting DATE_FORMAT = Setting.of("log.dateFormat");
    static final Setting DECIMAL = Setting.of("log.decimal");
    static final Setting ROWS = Setting.of("log.rows");
    static final Setting ATTRIBUTES = Setting.of("log.attributes");

    /** The keys that explain statuses. */
    static final List<String> MEANINGS = List.of("won", "delivered", "lost", "open", "void");

    /** How a file was saved. Another file of the same layout may show that it was saved differently. */
    private static final List<String> OF_SAVING = List.of("sheet", "encoding", "dateFormat", "decimal");

    public static final LogOptions USUAL = of(Map.of());

    /** Makes the options, ignoring unknown keys and empty values. */
    public static LogOptions of(Map<String, List<String>> given) {
        Map<String, List<String>> values = new TreeMap<>();
        KEYS.forEach(key -> values.put(
                key,
                given.getOrDefault(key, List.of()).stream()
                        .filter(value -> !value.isBlank())
                        .toList()));
        values.values().removeIf(List::isEmpty);
        LogOptions options = new LogOptions(values, List.of(), Optional.empty(), Layouts.NONE);
        double hours = options.hoursPerPiece().orElse(1);
        if (!(hours > 0 && hours < 1e9)) {
            throw Refusal.of(
                    "hoursPerPiece", Message.of("badHoursPerPiece", Setting.HOURS_PER_PIECE, Numbers.plain(hours)));
        }
        return options;
    }

    List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    Optional<String> one(String key) {
        return all(key).stream().findFirst();
    }

    /** Returns what the scenario remembers under a key. */
    Optional<String> usual(String key) {
        return remembered.flatMap(earlier -> earlier.one(key));
    }

    OptionalDouble hoursPerPiece() {
        return one("hoursPerPiece").stream()
                .mapToDouble(text -> Units.number("hoursPerPiece", text))
                .findFirst();
    }

    /** Returns the statuses that the user has explained, each with the key of its meaning. */
    Map<String, String> outcomeWords() {
        Map<String, String> words = new TreeMap<>();
        MEANINGS.forEach(key -> all(key).forEach(word -> words.put(word, key)));
        return words;
    }

    /** Returns how many questions it may have taken to arrive at these options. */
    long mostAnswered() {
        return all("map").size()
                + values.keySet().stream()
                        .filter(key -> !key.equals("map"))
                        .map(key -> MEANINGS.contains(key) ? "won" : key)
                        .distinct()
                        .count();
    }

    /** Returns a copy that falls back on a scenario's {@code log} block. */
    public LogOptions withRemembered(Map<String, List<String>> block) {
        return new LogOptions(values, familiar, block.isEmpty() ? Optional.empty() : Optional.of(of(block)), layouts);
    }

    /** Returns a copy that knows these attributes from earlier files. */
    public LogOptions withFamiliar(List<String> names) {
        return new LogOptions(values, names, remembered, layouts);
    }

    /** Returns a copy that recalls the answers given for these layouts. */
    public LogOptions withLayouts(Layouts known) {
        return new LogOptions(values, familiar, remembered, known);
    }

    /** Returns a copy with earlier options added, except where these say otherwise. */
    public LogOptions over(Map<String, List<String>> earlier) {
        Map<String, List<String>> merged = new TreeMap<>(values);
        earlier.forEach((key, list) -> {
            if (key.equals("map") || MEANINGS.contains(key)) {
                merged.put(
                        key,
                        Stream.concat(list.stream().filter(value -> !overrules(key, value)), all(key).stream())
                                .toList());
            } else {
                merged.putIfAbsent(key, list);
            }
        });
        return new LogOptions(of(merged).values, familiar, remembered, layouts);
    }

    private boolean overrules(String key, String earlier) {
        if (!key.equals("map")) {
            return outcomeWords().keySet().stream().map(OutcomeWords::key).anyMatch(OutcomeWords.key(earlier)::equals);
        }
        Map<ColumnRole, String> own = columns(ColumnRole.OF_LOG);
        String[] parts = earlier.split("=", 2);
        String heading = parts[parts.length - 1];
        return ColumnRole.named(parts[0]).filter(own::containsKey).isPresent()
                || !heading.isBlank() && own.values().stream().anyMatch(heading::equalsIgnoreCase);
    }

    /** Returns the layout with these options among its answers. */
    public Layout answering(Layout layout) {
        return new Layout(layout.headings(), over(layout.answers()).values);
    }

    /** Adds a layout's answers. They give way to these options, and come before the scenario's. */
    LogOptions recalling(Layout layout) {
        Map<String, List<String>> meanings = new TreeMap<>(layout.answers());
        Map<String, List<String>> saving = new TreeMap<>(meanings);
        meanings.keySet().removeAll(OF_SAVING);
        saving.keySet().retainAll(OF_SAVING);
        return over(meanings)
                .withRemembered(
                        of(saving).over(remembered.map(LogOptions::values).orElse(Map.of())).values);
    }

    /** Drops the options that describe one file's layout, and keeps those for dates, numbers and words. */
    public LogOptions withoutLayout() {
        Map<String, List<String>> general = new TreeMap<>(values);
        general.keySet().removeAll(List.of("map", "sheet", "rows", "attributes"));
        return new LogOptions(general, familiar, remembered, Layouts.NONE);
    }

    /** Tells whether the scenario has hours per piece that were given for a quantity, and not for minutes, say. */
    boolean remembersHoursOfAPiece() {
        return remembered
                .filter(usual -> usual.hoursPerPiece().isPresent())
                .map(usual -> usual.columns(ColumnRole.OF_LOG))
                .filter(columns -> !columns.containsKey(ColumnRole.SIZE)
                        || columns.get(ColumnRole.SIZE).equals(columns.get(ColumnRole.QUANTITY))
                        || Heading.of(columns.get(ColumnRole.SIZE)).countsPieces())
                .isPresent();
    }

    /** The remembered hours per piece and outcome words hold only under the headings that they were given for, or for another quantity. */
    LogOptions completedFor(Function<ColumnRole, String> headings, boolean sizeIsQuantity) {
        LogOptions usual = remembered.orElse(USUAL);
        Predicate<ColumnRole> same =
                role -> Cells.letters(usual.columns(ColumnRole.OF_LOG).getOrDefault(role, headings.apply(role)))
                        .equals(Cells.letters(headings.apply(role)));
        Map<String, List<String>> completed = new TreeMap<>(values);
        if (same.test(ColumnRole.SIZE) || sizeIsQuantity && remembersHoursOfAPiece()) {
            usual.one("hoursPerPiece").ifPresent(hours -> completed.putIfAbsent("hoursPerPiece", List.of(hours)));
        }
        usual.outcomeWords().forEach((word, outcome) -> {
            if (same.test(ColumnRole.OUTCOME) && !outcomeWords().containsKey(word)) {
                completed.merge(
                        outcome,
                        List.of(word),
                        (own, more) ->
                                Stream.concat(own.stream(), more.stream()).toList());
            }
        });
        return new LogOptions(completed, familiar, remembered, layouts);
    }

    /** Returns the heading named for each role. */
    public Map<ColumnRole, String> columns(Set<ColumnRole> roles) {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (String entry : all("map")) {
            String[] parts = entry.split("=", 2);
            columns.put(
                    ColumnRole.named(parts[0])
                            .filter(role -> roles.contains(role) && parts.length == 2)
                            .orElseThrow(() -> Refusal.of(
                                    "map",
                                    Message.of(
                                            "badMap",
                                            MAP,
                                            UserText.quoted(entry),
                                            UserText.suggest(
                                                    parts[0],
                                                    roles.stream()
                                                            .map(UserText::key)
                                                            .toList())))),
                    parts[parts.length - 1]);
        }
        return columns;
    }
}
