package org.lltq.io.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.shop.orders.Outcome;

/**
 * How to read a log, where the file cannot say.
 *
 * @param map each {@code role=heading}; an empty heading leaves the role out
 * @param outcomeWords words for outcomes beyond, or instead of, the usual ones
 */
public record LogOptions(
        List<String> map,
        Optional<String> sheet,
        Optional<String> encoding,
        Optional<String> dateFormat,
        Optional<String> decimal,
        double hoursPerPiece,
        Map<String, Outcome> outcomeWords) {
    public static final LogOptions USUAL = new LogOptions(
            List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 1, Map.of());

    public LogOptions {
        if (!(hoursPerPiece > 0 && hoursPerPiece < 1e9)) {
            throw new InvalidInputException("--hours-per-piece is " + hoursPerPiece + "; it must be above 0");
        }
    }

    /** Returns the options that suit any file of the same author. */
    public LogOptions withoutLayout() {
        return new LogOptions(List.of(), Optional.empty(), encoding, dateFormat, decimal, hoursPerPiece, outcomeWords);
    }

    public LogOptions withMap(List<String> columns) {
        return new LogOptions(columns, sheet, encoding, dateFormat, decimal, hoursPerPiece, outcomeWords);
    }
}
