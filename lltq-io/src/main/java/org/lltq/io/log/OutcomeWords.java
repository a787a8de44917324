package org.lltq.io.log;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lltq.shop.orders.Outcome;

/** The words by which logs say what became of a quote, Odoo's and ERPNext's order states among them. */
final class OutcomeWords {
    private static final Map<Outcome, String> USUAL = Map.of(
            Outcome.WON,
                    "won win w yes y true 1 x closedwon accepted awarded converted confirmed booked ordered partiallyordered order sale salesorder locked done todeliverandbill todeliver tobill topay onhold completed complete closed delivered partiallydelivered shipped invoiced inproduction ja gewonnen",
            Outcome.LOST,
                    "lost loss lose l no n false 0 closedlost rejected declined notwon expired cancel cancelled canceled nein verloren",
            Outcome.OPEN,
                    "open pending quoted quote quotation quotationsent sent draft submitted replied waiting undecided new offen",
            Outcome.VOID, "void voided notquoted noquote nobid withdrawn");

    private final Map<String, Outcome> byLetters = new HashMap<>();
    private final Map<String, Optional<Outcome>> byCell = new HashMap<>();

    OutcomeWords(Map<String, Outcome> own) {
        USUAL.forEach(
                (outcome, words) -> Arrays.stream(words.split(" ")).forEach(word -> byLetters.put(word, outcome)));
        own.forEach((word, outcome) -> byLetters.put(key(word), outcome));
    }

    /** A number keeps its value, so that 1.0 is 1 and 10 is not; a symbol such as a tick stays as it is. */
    private static String key(String word) {
        String letters = Cells.letters(word);
        return word.matches("-?\\d+([.,]\\d+)?")
                ? word.replaceFirst("[.,]0+$", "")
                : letters.isEmpty() ? word.strip() : letters;
    }

    /** An empty cell is a quote still open, unless the order was delivered. */
    Outcome read(String cell, boolean delivered) throws BadRow {
        Optional<Outcome> outcome = byCell.computeIfAbsent(cell, word -> Optional.ofNullable(byLetters.get(key(word))));
        if (outcome.isEmpty() && !cell.isEmpty()) {
            throw new BadRow("unknown outcome (name it with --won, --lost, --open or --void)", cell);
        }
        return outcome.orElse(delivered ? Outcome.WON : Outcome.OPEN);
    }
}
