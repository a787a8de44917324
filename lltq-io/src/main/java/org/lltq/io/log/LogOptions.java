package org.lltq.io.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;
import org.lltq.shop.orders.Outcome;

/**
 * How to read a log, where the file cannot say.
 *
 * @param map each {@code role=heading}; an empty heading leaves the role out
 * @param outcomeWords words for outcomes beyond, or instead of, the usual ones
 * @param attributes the headings to take as attributes, or {@code none}; empty leaves the choice to the reader
 * @param familiar attributes that earlier files had, which a short file need not show to be of use
 * @param remembered how the scenario's own log was read; it fills in only where it suits the file
 */
public record LogOptions(
        List<String> map,
        Optional<String> sheet,
        Optional<String> encoding,
        Optional<String> dateFormat,
        Optional<String> decimal,
        OptionalDouble hoursPerPiece,
        Map<String, Outcome> outcomeWords,
        List<String> attributes,
        List<String> familiar,
        Optional<LogOptions> remembered) {
    /** The options' names in a scenario's {@code log} block, and in a request's query. */
    public static final List<String> KEYS = List.of(
            "map",
            "sheet",
            "encoding",
            "dateFormat",
            "decimal",
            "hoursPerPiece",
            "won",
            "lost",
            "open",
            "void",
            "attributes");

    static final Setting MAP = Setting.of("log.map");
    static final Setting DATE_FORMAT = Setting.of("log.dateFormat");
    static final Setting DECIMAL = Setting.of("log.decimal");
    static final Setting ATTRIBUTES = Setting.of("log.attributes");

    public static final LogOptions USUAL = of(Map.of());

    public LogOptions {
        if (!(hoursPerPiece.orElse(1) > 0 && hoursPerPiece.orElse(1) < 1e9)) {
            throw Wording.refusal(
                    "hoursPerPiece",
                    Message.act(
                            "badOption",
                            "{} is {}; it must be above 0",
                            Setting.HOURS_PER_PIECE,
                            Numbers.plain(hoursPerPiece.getAsDouble())));
        }
    }

    /** Takes the values of each of the {@link #KEYS}. */
    public static LogOptions of(Map<String, List<String>> values) {
        Function<String, Optional<String>> one = key -> values.getOrDefault(key, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .findFirst();
        Map<String, Outcome> words = new TreeMap<>();
        for (Outcome outcome : Outcome.values()) {
            values.getOrDefault(UserText.key(outcome), List.of()).forEach(word -> words.put(word, outcome));
        }
        return new LogOptions(
                values.getOrDefault("map", List.of()),
                one.apply("sheet"),
                one.apply("encoding"),
                one.apply("dateFormat"),
                one.apply("decimal"),
                one.apply("hoursPerPiece").stream()
                        .mapToDouble(text -> Units.number("hoursPerPiece", text))
                        .findFirst(),
                words,
                values.getOrDefault("attributes", List.of()).stream()
                        .filter(value -> !value.isBlank())
                        .toList(),
                List.of(),
                Optional.empty());
    }

    /** The inverse of {@link #of}. */
    Map<String, List<String>> values() {
        Map<String, List<String>> values = new TreeMap<>(Map.of(
                "map",
                map,
                "sheet",
                sheet.stream().toList(),
                "encoding",
                encoding.stream().toList(),
                "dateFormat",
                dateFormat.stream().toList(),
                "decimal",
                decimal.stream().toList(),
                "hoursPerPiece",
                hoursPerPiece.stream().mapToObj(Numbers::plain).toList(),
                "attributes",
                attributes));
        new TreeMap<>(outcomeWords)
                .forEach((word, outcome) -> values.computeIfAbsent(UserText.key(outcome), key -> new ArrayList<>())
                        .add(word));
        values.values().removeIf(List::isEmpty);
        return values;
    }

    /** Returns a copy that falls back on a scenario's {@code log} block. */
    public LogOptions withRemembered(Map<String, List<String>> values) {
        return new LogOptions(
                map,
                sheet,
                encoding,
                dateFormat,
                decimal,
                hoursPerPiece,
                outcomeWords,
                attributes,
                familiar,
                values.isEmpty() ? Optional.empty() : Optional.of(of(values)));
    }

    /** Returns a copy that knows these attributes from earlier files. */
    public LogOptions withFamiliar(List<String> names) {
        return new LogOptions(
                map, sheet, encoding, dateFormat, decimal, hoursPerPiece, outcomeWords, attributes, names, remembered);
    }

    /** Returns the options that suit any file of the same author. */
    public LogOptions withoutLayout() {
        return new LogOptions(
                List.of(),
                Optional.empty(),
                encoding,
                dateFormat,
                decimal,
                hoursPerPiece,
                outcomeWords,
                List.of(),
                familiar,
                remembered);
    }

    /** Tells whether the scenario has hours per piece that were given for a quantity, and not for minutes, say. */
    boolean remembersHoursOfAPiece() {
        return remembered
                .filter(usual -> usual.hoursPerPiece.isPresent())
                .map(usual -> usual.columns(ColumnRole.OF_LOG))
                .filter(columns -> !columns.containsKey(ColumnRole.SIZE)
                        || columns.get(ColumnRole.SIZE).equals(columns.get(ColumnRole.QUANTITY))
                        || Heading.of(columns.get(ColumnRole.SIZE)).countsPieces())
                .isPresent();
    }

    /** The remembered hours per piece and outcome words hold only under the headings that they were given for, or for another quantity. */
    LogOptions completedFor(Function<ColumnRole, String> headings, boolean sizeIsQuantity) {
        return remembered
                .map(usual -> {
                    Predicate<ColumnRole> same = role -> Cells.letters(
                                    usual.columns(ColumnRole.OF_LOG).getOrDefault(role, headings.apply(role)))
                            .equals(Cells.letters(headings.apply(role)));
                    Map<String, Outcome> words =
                            new HashMap<>(same.test(ColumnRole.OUTCOME) ? usual.outcomeWords : Map.of());
                    words.putAll(outcomeWords);
                    boolean samePieces = same.test(ColumnRole.SIZE) || sizeIsQuantity && remembersHoursOfAPiece();
                    return new LogOptions(
                            map,
                            sheet,
                            encoding,
                            dateFormat,
                            decimal,
                            hoursPerPiece.isEmpty() && samePieces ? usual.hoursPerPiece : hoursPerPiece,
                            words,
                            attributes,
                            familiar,
                            remembered);
                })
                .orElse(this);
    }

    /** Returns the heading named for each role. */
    public Map<ColumnRole, String> columns(Set<ColumnRole> roles) {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (String entry : map) {
            String[] parts = entry.split("=", 2);
            columns.put(
                    ColumnRole.named(parts[0])
                            .filter(role -> roles.contains(role) && parts.length == 2)
                            .orElseThrow(() -> Wording.refusal(
                                    "map",
                                    Message.act(
                                            "badOption",
                                            "{} {}: write ROLE=HEADING. {}",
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
