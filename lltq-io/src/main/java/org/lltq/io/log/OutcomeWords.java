package org.lltq.io.log;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;
import org.lltq.shop.orders.Outcome;

/** What the statuses of one log mean. */
final class OutcomeWords {
    private static final Map<String, Meaning> USUAL = new HashMap<>();

    static {
        for (Meaning meaning : Meaning.values()) {
            Vocabulary.outcomes(UserText.key(meaning)).forEach(word -> USUAL.put(word, meaning));
        }
    }

    private final Map<String, Outcome> own = new HashMap<>();
    private final Map<String, Optional<Meaning>> byCell = new HashMap<>();
    private final boolean listsOrders;

    /** The lists of vocabulary.yaml, with what each means among quotes and among orders. */
    private enum Meaning {
        WON(Outcome.WON, Outcome.WON),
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
    }

    OutcomeWords(RoleColumns columns, Consumer<Message> warnings) {
        columns.mapping.profile.outcomes().forEach((word, outcome) -> own.put(key(word), outcome));
        columns.options.outcomeWords().forEach((word, outcome) -> own.put(key(word), outcome));
        Map<Meaning, String> seen = new EnumMap<>(Meaning.class);
        columns.column(ColumnRole.OUTCOME)
                .forEach(cell -> meaning(cell).ifPresent(meaning -> seen.putIfAbsent(meaning, cell)));
        String titles = Stream.of(ColumnRole.ID, ColumnRole.OUTCOME)
                .filter(columns::has)
                .map(columns::heading)
                .collect(Collectors.joining(" "));
        boolean mayListOrders = seen.containsKey(Meaning.PENDING)
                && !seen.containsKey(Meaning.LOST)
                && !seen.containsKey(Meaning.OPEN)
                && !own.containsValue(Outcome.LOST)
                && !Vocabulary.mentions(titles, "ofQuotes")
                && !columns.mapping.profile.overridesScenario();
        listsOrders = mayListOrders && (seen.containsKey(Meaning.DELIVERED) || Vocabulary.mentions(titles, "ofOrders"));
        if (listsOrders || mayListOrders && !seen.containsKey(Meaning.WON)) {
            String word = seen.getOrDefault(Meaning.PENDING, "");
            warnings.accept(Message.of(
                            listsOrders ? "pendingTakenAsWon" : "pendingTakenAsOpen",
                            UserText.quoted(word),
                            Setting.of(listsOrders ? "log.open" : "log.won").to(word))
                    .in(columns.sheet.source()));
        }
    }

    static boolean isUsual(String cell) {
        return cell.length() < 40 && USUAL.containsKey(key(cell));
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
                cell,
                word -> Optional.ofNullable(own.get(key(word)))
                        .map(outcome -> Meaning.valueOf(outcome.name()))
                        .or(() -> Optional.ofNullable(USUAL.get(key(word)))));
    }

    Outcome read(String cell, boolean delivered) throws BadRow {
        Optional<Meaning> meaning = meaning(cell);
        if (meaning.isEmpty() && !cell.isEmpty()) {
            throw new BadRow("unknown outcome", cell);
        }
        return meaning.map(known -> listsOrders ? known.ofOrder : known.ofQuote)
                .orElse(OutcomeResolver.withoutStatus(delivered));
    }

    boolean saysDelivered(String cell) {
        return meaning(cell).orElse(Meaning.OPEN) == Meaning.DELIVERED;
    }
}
