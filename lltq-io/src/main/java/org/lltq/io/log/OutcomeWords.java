package org.lltq.io.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.orders.Outcome;

/** What the statuses of one log mean: by the user, the system's profile, the usual words, and at last by the deliveries. */
final class OutcomeWords {
    private static final Map<String, Meaning> USUAL = new HashMap<>();

    /** A rarer status is a stray remark, and does not make a list of orders one of quotes. */
    private static final double STRAY = 0.01;

    /** Names an empty status in a question and in the options. */
    private static final String BLANK = "(blank)";

    static {
        for (Meaning meaning : Meaning.values()) {
            Vocabulary.outcomes(UserText.key(meaning)).forEach(word -> USUAL.put(word, meaning));
        }
    }

    private final Map<String, Meaning> own = new HashMap<>();
    private final Map<String, Optional<Meaning>> byCell = new HashMap<>();
    private final Map<Meaning, String> seen = new EnumMap<>(Meaning.class);
    private final Map<Meaning, Double> shares = new EnumMap<>(Meaning.class);

    private final Map<String, Boolean> holds = new HashMap<>();

    /** The statuses to ask about, each with how often it was met. */
    private final Map<String, Integer> unclear = new LinkedHashMap<>();

    private final String heading;
    private final boolean explainsWork;
    private final boolean holdsStates;

    /** Whether nothing shows if a pending row is a quote or an order, or most rows are pending though work has a word of its own. */
    private final boolean pendingIsUnclear;

    private final boolean listsOrders;
    private final boolean blankIsWork;
    private final boolean blankIsUnclear;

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

        boolean isNoOrder() {
            return isUnwon() || this == CANCELLED || this == VOID;
        }
    }

    OutcomeWords(RoleColumns columns, Consumer<Message> warnings) {
        columns.mapping
                .profile
                .outcomes()
                .forEach((word, outcome) -> own.put(key(word), Meaning.valueOf(outcome.name())));
        columns.options.outcomeWords().forEach((word, key) -> own.put(key(word), explained(word, key)));
        for (String cell : columns.column(ColumnRole.OUTCOME)) {
            meaning(cell).ifPresent(meaning -> {
                seen.putIfAbsent(meaning, cell);
                shares.merge(meaning, 1.0 / columns.rows, Double::sum);
            });
        }
        String titles = Stream.of(ColumnRole.ID, ColumnRole.OUTCOME)
                .filter(columns::has)
                .map(columns::heading)
                .collect(Collectors.joining(" "));
        boolean mayListOrders = share(Meaning.LOST) + share(Meaning.OPEN) < STRAY
                && !own.containsValue(Meaning.LOST)
                && !Vocabulary.mentions(titles, "ofQuotes")
                && !columns.mapping.profile.overridesScenario();
        listsOrders = mayListOrders
                && (sees(Meaning.DELIVERED, Meaning.IN_WORK, Meaning.PARTLY)
                        || Vocabulary.mentions(titles, "ofOrders") && (sees(Meaning.PENDING) || !sees(Meaning.WON)));
        heading = columns.has(ColumnRole.OUTCOME) ? columns.heading(ColumnRole.OUTCOME) : "";
        holdsStates = Vocabulary.mentions(heading, "statusWords");
        explainsWork = !columns.options.all("won").isEmpty();
        blankIsWork = mayListOrders && explainsWork || listsOrders && !sees(Meaning.WON);
        blankIsUnclear = mayListOrders && holdsStates && !blankIsWork;
        pendingIsUnclear = listsOrders
                ? share(Meaning.PENDING) > 0.5 && sees(Meaning.IN_WORK) && sees(Meaning.DELIVERED)
                : mayListOrders && !sees(Meaning.WON);
        if (sees(Meaning.PENDING) && listsOrders) {
            warnings.accept(doubt("pendingTakenAsWon", Meaning.PENDING, "open").in(columns.sheet.source()));
        }
        if (sees(Meaning.CANCELLED) && listsOrders) {
            warnings.accept(
                    doubt("cancelledTakenAsVoid", Meaning.CANCELLED, "lost").in(columns.sheet.source()));
        }
    }

    /** A pending row that the user calls won is still to be made. */
    private static Meaning explained(String word, String key) {
        Meaning meaning = Meaning.valueOf(key.toUpperCase(Locale.ROOT));
        return meaning == Meaning.WON && usual(word).equals(Optional.of(Meaning.PENDING)) ? Meaning.IN_WORK : meaning;
    }

    private Message doubt(String code, Meaning meaning, String otherwise) {
        String word = seen.getOrDefault(meaning, "");
        return Message.of(code, UserText.quoted(word), StatusAnswers.choice(otherwise, word));
    }

    private double share(Meaning meaning) {
        return shares.getOrDefault(meaning, 0.0);
    }

    private boolean sees(Meaning... any) {
        return Stream.of(any).anyMatch(seen::containsKey);
    }

    /** Tells whether the statuses say which orders are still in work, so that no dates are needed for it. A bare "open" may be stale. */
    boolean tellWorkInHand() {
        return sees(Meaning.IN_WORK, Meaning.PARTLY) && (sees(Meaning.DELIVERED) || !sees(Meaning.WON))
                || sees(Meaning.DELIVERED)
                        && (explainsWork && sees(Meaning.WON)
                                || listsOrders && !isUsual(seen.getOrDefault(Meaning.PENDING, "open")));
    }

    static boolean isUsual(String cell) {
        return cell.length() < 40 && USUAL.containsKey(key(cell));
    }

    /** A status of several words, such as "3 - Released" or "Status.OPEN", means what its known words agree on. "Not shipped" is in work. */
    static Optional<Meaning> usual(String cell) {
        if (cell.length() >= 40 || isUsual(cell)) {
            return Optional.ofNullable(USUAL.get(key(cell)));
        }
        List<String> words = wordsOf(cell);
        Set<Meaning> meanings = Stream.concat(
                        words.stream(),
                        IntStream.range(1, words.size()).mapToObj(at -> words.get(at - 1) + words.get(at)))
                .filter(word -> word.length() > 3 && !word.matches("order|sale|quote"))
                .flatMap(word -> Stream.ofNullable(USUAL.get(word)))
                .collect(Collectors.toSet());
        if (meanings.contains(Meaning.PARTLY)) {
            return Optional.of(Meaning.PARTLY);
        }
        Optional<Meaning> agreed = meanings.stream().findAny().filter(any -> meanings.size() == 1);
        return words.stream().anyMatch(Vocabulary.list("negations")::contains)
                ? agreed.filter(Meaning.DELIVERED::equals).map(delivered -> Meaning.IN_WORK)
                : agreed;
    }

    private static List<String> wordsOf(String cell) {
        return Stream.of(cell.split("[^\\p{L}]+")).map(Cells::letters).toList();
    }

    /** A number keeps its value, so that 1.0 is 1 and 10 is not; a symbol such as a tick stays as it is. */
    static String key(String word) {
        String letters = Cells.letters(word);
        return word.matches("-?\\d+([.,]\\d+)?")
                ? word.replaceFirst("[.,]0+$", "")
                : letters.isEmpty() ? word.strip() : letters;
    }

    private Optional<Meaning> meaning(String cell) {
        return byCell.computeIfAbsent(
                cell,
                word -> Optional.ofNullable(own.get(key(word)))
                        .or(() -> usual(word))
                        .or(() -> Optional.ofNullable(own.get(word.isEmpty() ? key(BLANK) : StatusAnswers.ANY_OTHER))));
    }

    /** A row that was shipped was won, whatever its code. In a list of orders, so was one without a status. */
    Outcome read(String cell, boolean delivered) throws BadRow {
        Optional<Meaning> meaning = meaning(cell);
        if (!cell.isEmpty()
                && !delivered
                && meaning.map(known -> isUnclear(cell, known)).orElse(true)) {
            unclear.merge(cell, 1, Integer::sum);

            if (meaning.isEmpty()) {
                throw new BadRow(Message.of("rowOutcomeUnknown"), cell);
            }
        }
        if (blankIsUnclear && !delivered && meaning.isEmpty()) {
            unclear.merge(BLANK, 1, Integer::sum);
        }
        return meaning.map(known -> listsOrders ? known.ofOrder : known.ofQuote)
                .orElse(OutcomeResolver.withoutStatus(delivered || blankIsWork));
    }

    /** Under "Status", a code such as N or 1 may mean anything, and "Awaiting material" is no undecided one. */
    private boolean isUnclear(String cell, Meaning meaning) {
        return meaning == Meaning.PENDING && (pendingIsUnclear || !listsOrders && !isUsual(cell))
                || cell.length() == 1 && holdsStates && !own.containsKey(key(cell));
    }

    boolean knows(String cell) {
        return meaning(cell).isPresent();
    }

    boolean says(String cell, Meaning what) {
        return meaning(cell).orElse(Meaning.OPEN) == what;
    }

    /** Tells whether a status stops the work, as "Credit hold" does and "Hold released" does not. */
    boolean saysOnHold(String cell) {
        return says(cell, Meaning.IN_WORK)
                && holds.computeIfAbsent(
                        cell,
                        status -> wordsOf(status).stream().anyMatch(Vocabulary.list("onHold")::contains)
                                && wordsOf(status).stream().noneMatch(Vocabulary.list("offHold")::contains));
    }

    /** Asks about the statuses that are unclear. */
    Optional<Question> question() {
        List<String> words = StatusAnswers.commonestFirst(unclear);
        return words.stream().findFirst().map(word -> {
            List<Question.Answer> answers = new ArrayList<>(StatusAnswers.about(words));
            answers.add(new Question.Answer(Message.of("noneIsAStatus"), ColumnRole.OUTCOME.column(""), false));
            Message text = words.size() == 1
                    ? Message.of("whatStatusMeans", word, heading)
                    : Message.of("whatStatusesMean", word, heading, words.size() - 1);
            return new Question("outcome", text, answers);
        });
    }
}
