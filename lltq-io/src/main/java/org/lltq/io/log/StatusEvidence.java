package org.lltq.io.log;

import java.util.Comparator;
import java.util.regex.Pattern;
import org.lltq.message.Message;

/** A status column has few values, and lltq knows some of them. What the others mean is for {@link OutcomeWords} to ask. */
final class StatusEvidence extends RoleEvidence {
    private static final int MOST_STATUSES = 20;

    /** These could answer any question. */
    private static final Pattern YES_OR_NO =
            Pattern.compile("(?i)true|false|nein|yes|oui|non|sim|n[aã]o|nee|\\p{ASCII}{1,2}");

    private final boolean wordsAreExplained;

    StatusEvidence(ColumnMapping mapping, LogOptions options) {
        super(ColumnRole.OUTCOME, mapping);
        wordsAreExplained = !options.outcomeWords().isEmpty();
    }

    @Override
    Message wording() {
        return Message.of("whichStatus");
    }

    @Override
    boolean suits(SampleColumn column) {
        return isUsual(column)
                || column.counts().size() <= MOST_STATUSES
                        && !column.heading.foreign()
                        && (isNamed(column) || column.share(StatusEvidence::isStatus) > 0);
    }

    private static boolean isNamed(SampleColumn column) {
        return Vocabulary.mentions(column.heading.text(), "statusWords");
    }

    private static boolean isStatus(String word) {
        return OutcomeWords.usual(word).isPresent()
                && !Cells.isNumber(word)
                && !YES_OR_NO.matcher(word).matches();
    }

    /** A "State" may be part of an address. */
    @Override
    boolean suggests(SampleColumn column) {
        if (isUsual(column)) {
            return !column.heading.isOneOf("vagueStatuses")
                    || wordsAreExplained
                    || column.isEmpty()
                    || column.mayHold(role);
        }
        return suits(column)
                && column.counts().keySet().stream()
                                .filter(word -> isStatus(word) && OutcomeWords.isUsual(word))
                                .count()
                        >= (isNamed(column) ? 1 : 2)
                && column.share(StatusEvidence::isStatus) >= Sample.MOST;
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(this::isUsual).thenComparing(first(column -> column.mayHold(role)));
    }

    @Override
    boolean isBorneOut(SampleColumn taken) {
        return true;
    }

    @Override
    boolean mayFill(SampleColumn column) {
        boolean namesRegions = isUsual(column) && column.share(cell -> cell.matches("[A-Z]{2}")) >= Sample.MOST;
        return column.counts().size() > 1
                && !namesRegions
                && (isUsual(column) || isNamed(column) || column.share(StatusEvidence::isStatus) > Sample.MANY);
    }
}
