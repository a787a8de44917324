package org.lltq.io.log;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.orders.Outcome;

/** What the statuses of one log mean: by the user, the system's profile, the usual words, and at last by the deliveries. */
final class OutcomeWords {
    private static final Map<String, Meaning> USUAL = new HashMap<>();
    private static final int MOST_ASKED = 5;

    static {
        for (Meaning meaning : Meaning.values()) {
            Vocabulary.outcomes(UserText.key(meaning)).forEach(word -> USUAL.put(word, meaning));
        }
    }

    private final Map<String, Meaning> own = new HashMap<>();
    private final Map<String, Optional<Meaning>> byCell = new HashMap<>();
    private final Map<Meaning, String> seen = new EnumMap<>(Meaning.class);
    private final Set<String> unknown = new LinkedHashSet<>();
    private final boolean listsOrders;

    /** The lists of vocabulary.yaml, with what each means among quotes and among orders. */
    enum Meaning {
        WON(Outcome.WON, Outcome.WON),
        IN_WORK(Outcome.WON, Outcome.WON),
        PARTLY(Outcome.WON, Outcome.WON),
        DELIVERED(Outcome.WON, Outcome.WON),
        LOST(Outcome.LOST, Outcome.LOST),
        CANCELLED(Outcome.LOST, Outcome.VOID),
        OPEN(Outcome.OPEN, Outcome.OPEN),
        PENDING(Outcome.OPEN, Outcome.WON),
        VOID(Outcome.VOID, Outcome.VOID);

        final Outcome ofQuote;
        final Outcome ofOrder;

        Meaning(Outcome ofQuote, Outcome ofOrder) {
            this.ofQuote = ofQuote;
            this.ofOrder = ofOrder;
        }

        boolean isUnwon() {
            return this == LOST || this == OPEN;
        }

        boolean isUnmade() {
            return this == IN_WORK || this == PENDING || this == CANCELLED;
        }
    }

    OutcomeWords(RoleColumns columns, Consumer<Message> warnings) {
        columns.mapping
                .profile
                .outcomes()
                .forEach((word, outcome) -> own.put(key(word), Meaning.valueOf(outcome.name())));
        columns.options
                .outcomeWords()
                .forEach((word, key) -> own.put(key(word), Meaning.valueOf(key.toUpperCase(Locale.ROOT))));
        columns.column(ColumnRole.OUTCOME)
                .forEach(cell -> meaning(cell).ifPresent(meaning -> seen.putIfAbsent(meaning, cell)));
        String titles = Stream.of(ColumnRole.ID, ColumnRole.OUTCOME)
                .filter(columns::has)
                .map(columns::heading)
                .collect(Collectors.joining(" "));
        boolean mayListOrders = !sees(Meaning.LOST, Meaning.OPEN)
                && !own.containsValue(Meaning.LOST)
                && !Vocabulary.mentions(titles, "ofQuotes")
                && !columns.mapping.profile.overridesScenario();
        listsOrders = mayListOrders
                && (sees(Meaning.DELIVERED, Meaning.IN_WORK, Meaning.PARTLY)
                        || Vocabulary.mentions(titles, "ofOrders") && (sees(Meaning.PENDING) || !sees(Meaning.WON)));
        if (sees(Meaning.PENDING) && (listsOrders || mayListOrders && !sees(Meaning.WON))) {
            warnings.accept(doubt(
                            listsOrders ? "pendingTakenAsWon" : "pendingTakenAsOpen",
                            Meaning.PENDING,
                            listsOrders ? "open" : "won")
                    .in(columns.sheet.source()));
        }
        if (sees(Meaning.CANCELLED) && listsOrders) {
            warnings.accept(
                    doubt("cancelledTakenAsVoid", Meaning.CANCELLED, "lost").in(columns.sheet.source()));
        }
    }

    private Message doubt(String code, Meaning meaning, String otherwise) {
        String word = seen.getOrDefault(meaning, "");
        return Message.of(code, UserText.quoted(word), choice(otherwise, word));
    }

    private boolean sees(Meaning... any) {
        return Stream.of(any).anyMatch(seen::containsKey);
    }

    /** Tells whether the statuses say which orders are still in work, so that no dates are needed for it. A bare "open" may be stale. */
    boolean tellWorkInHand() {
        return sees(Meaning.IN_WORK, Meaning.PARTLY) && (sees(Meaning.DELIVERED) || !sees(Meaning.WON));
    }

    static boolean isUsual(String cell) {
        return cell.length() < 40 && USUAL.containsKey(key(cell));
    }

    /** A status of several words, such as "3 - Released" or "Status.OPEN", means what its known words agree on. */
    static Optional<Meaning> usual(String cell) {
        if (cell.length() >= 40 || isUsual(cell)) {
            return Optional.ofNullable(USUAL.get(key(cell)));
        }
        List<String> words =
                Stream.of(cell.split("[^\\p{L}]+")).map(Cells::letters).toList();
        Set<Meaning> meanings = Stream.concat(
                        words.stream(),
                        IntStream.range(1, words.size()).mapToObj(at -> words.get(at - 1) + words.get(at)))
                .filter(word -> word.length() > 3 && !word.matches("order|sale|quote"))
                .flatMap(word -> Stream.ofNullable(USUAL.get(word)))
                .collect(Collectors.toSet());
        return meanings.contains(Meaning.PARTLY)
                ? Optional.of(Meaning.PARTLY)
                : meanings.stream()
                        .findAny()
                        .filter(any -> meanings.size() == 1
                                && words.stream().noneMatch(Vocabulary.list("negations")::contains));
    }

    /** A number keeps its value, so that 1.0 is 1 and 10 is not; a symbol such as a tick stays as it is. */
    private static String key(String word) {
        String letters = Cells.letters(word);
        return word.matches("-?\\d+([.,]\\d+)?")
                ? word.replaceFirst("[.,]0+$", "")
                : letters.isEmpty() ? word.strip() : letters;
    }

    private Optional<Meaning> meaning(String cell) {
        return byCell.computeIfAbsent(
                cell, word -> Optional.ofNullable(own.get(key(word))).or(() -> usual(word)));
    }

    /** A row that was shipped was won, whatever its code. */
    Outcome read(String cell, boolean delivered) throws BadRow {
        Optional<Meaning> meaning = meaning(cell);
        if (meaning.isEmpty() && !cell.isEmpty() && !delivered) {
            unknown.add(cell);
            throw new BadRow(Message.of("rowOutcomeUnknown"), cell);
        }
        return meaning.map(known -> listsOrders ? known.ofOrder : known.ofQuote)
                .orElse(OutcomeResolver.withoutStatus(delivered));
    }

    boolean knows(String cell) {
        return meaning(cell).isPresent();
    }

    boolean says(String cell, Meaning what) {
        return meaning(cell).orElse(Meaning.OPEN) == what;
    }

    /** Asks for the meaning of the first few unknown statuses whose rows were left out. */
    List<Message> questions() {
        return unknown.stream()
                .limit(MOST_ASKED)
                .map(word -> Message.of(
                        "unknownOutcome",
                        UserText.quoted(word),
                        choice("won", word),
                        choice("delivered", word),
                        choice("lost", word),
                        choice("open", word),
                        choice("void", word)))
                .toList();
    }

    private static Setting choice(String meaning, String word) {
        return Setting.of("log." + meaning).to(word);
    }
}
