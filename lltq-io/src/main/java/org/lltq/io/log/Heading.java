package org.lltq.io.log;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A heading in the forms that it is looked up by, all in {@link Cells#letters}.
 *
 * @param whole all of it
 * @param bare without a remark such as "(h)" and without filler words
 * @param leaf the same for the last part of a path such as "Order Lines/Quantity" or "Head_OrderDate"; empty if it is no path
 * @param words each of its words
 * @param foreign whether it names another table, such as the payments
 */
record Heading(String text, String whole, String bare, String leaf, List<String> words, boolean foreign) {
    private static final int LONGEST = 200;
    /** Added to the rank of a match on a path's last part, so that any plain heading wins. */
    private static final int BY_LEAF = 3000;

    private static final Pattern REMARK = Pattern.compile("[(\\[（][^)\\]）]*[)\\]）]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern BEFORE_LEAF =
            Pattern.compile("^.*(?:[\\p{L}_]{3}(?:\\s*[/>]\\s*|\\.)(?=\\p{L})|\\p{Ll}_(?=\\p{Lu}\\p{Ll}+\\p{Lu}))");

    static Heading of(String cell) {
        String text = Cells.clean(cell);
        if (text.length() > LONGEST || text.isEmpty()) {
            return new Heading(text, "", "", "", List.of(), false);
        }
        // "% Delivered" is no date.
        String plain = text.contains("%")
                ? ""
                : REMARK.matcher(text.replace("#", " no ").replace("º", "").replace("°", ""))
                        .replaceAll("");
        Matcher path = BEFORE_LEAF.matcher(plain);
        List<String> words = BETWEEN_WORDS
                .splitAsStream(text.replace("#", " no "))
                .map(Cells::letters)
                .filter(word -> !word.isEmpty())
                .toList();
        return new Heading(
                text,
                Cells.letters(text.replace("%", "percent")),
                withoutFillers(plain),
                path.find() ? withoutFillers(plain.substring(path.end())) : "",
                words,
                words.stream().anyMatch(Vocabulary.list("otherTables")::contains));
    }

    private static String withoutFillers(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .map(Cells::letters)
                .filter(word -> !Vocabulary.list("fillers").contains(word))
                .collect(Collectors.joining());
    }

    int rank(ColumnRole role) {
        if (foreign) {
            // A column of the product table still names the part.
            return role == ColumnRole.PART || role == ColumnRole.QUANTITY
                    ? Math.min(
                            Vocabulary.rank(role, bare),
                            role == ColumnRole.QUANTITY ? Vocabulary.rank(role, leaf) : Vocabulary.NO_MATCH)
                    : Vocabulary.NO_MATCH;
        }
        int byLeaf = leaf.isEmpty() || role == ColumnRole.CUSTOMER ? Vocabulary.NO_MATCH : Vocabulary.rank(role, leaf);
        return Math.min(
                Vocabulary.rank(role, bare), byLeaf >= Vocabulary.GUESS ? Vocabulary.NO_MATCH : byLeaf + BY_LEAF);
    }

    /** Tells whether any of its words is in one of the vocabulary's lists. */
    boolean hasWordOf(String list) {
        return words.stream().anyMatch(Vocabulary.list(list)::contains);
    }

    /** Tells whether it has one of the vocabulary's hints of a kind. */
    boolean hints(String kind) {
        Set<String> hints = Vocabulary.hints(kind);
        return words.stream().anyMatch(hints::contains)
                || hints.stream()
                        .anyMatch(hint -> (hint.length() >= 5 || hint.charAt(0) > 'z') && whole.contains(hint));
    }

    boolean isUsual(ColumnRole role) {
        return rank(role) < Vocabulary.GUESS;
    }

    /** Tells whether all of it is in one of the vocabulary's lists. */
    boolean isOneOf(String list) {
        return Vocabulary.list(list).contains(bare);
    }

    /** Returns which of a log's three dates it names or hints at. */
    Optional<ColumnRole> dateRole() {
        Optional<ColumnRole> listed = Stream.of(ColumnRole.REQUESTED, ColumnRole.PROMISED, ColumnRole.DELIVERED)
                .filter(role -> rank(role) < Vocabulary.NO_MATCH)
                .findFirst();
        if (listed.isPresent() || whole.isEmpty() || namesOtherDate()) {
            return listed;
        }
        if (hints("start")) {
            return Optional.of(ColumnRole.REQUESTED);
        }
        if (hints("due") || hints("planned")) {
            return Optional.of(ColumnRole.PROMISED);
        }
        if (isPromiseOrDelivery() || hints("ended") || hints("actual")) {
            return Optional.of(ColumnRole.DELIVERED);
        }
        return hints("asked") ? Optional.of(ColumnRole.REQUESTED) : Optional.empty();
    }

    boolean namesDate(ColumnRole role) {
        return dateRole().equals(Optional.of(role));
    }

    /** Tells whether it names a date that is none of the three, such as an invoice's. */
    boolean namesOtherDate() {
        return foreign || hints("otherDate");
    }

    /** A "Ship Date" or a "Finish" is the plan in some systems, and what happened in others. */
    boolean mayBePlanOrFact() {
        return namesDate(ColumnRole.DELIVERED) && !hints("actual");
    }

    boolean mayNameADate() {
        return hasWordOf("dateWords")
                || (dateRole().isPresent() || ColumnRole.DATES.stream().anyMatch(this::isUsual))
                        && !isUsual(ColumnRole.ID)
                        && !hasWordOf("numberWords")
                        && !hints("count")
                        && !hints("money")
                        && !hints("measure");
    }

    /** "Quote Total" names a sum of money, and "Total Strokes" does not. */
    boolean namesATotal() {
        return hints("total")
                && words.stream()
                        .allMatch(word -> Stream.of("total", "whole", "order", "line")
                                .anyMatch(kind -> Vocabulary.hints(kind).contains(word)));
    }

    boolean countsPieces() {
        return isUsual(ColumnRole.QUANTITY) || Vocabulary.mentions(text, "quantities");
    }

    boolean isPromiseOrDelivery() {
        return !foreign && Stream.of(bare, leaf).anyMatch(Vocabulary.list("promiseOrDelivery")::contains);
    }

    /** Tells whether this is the named heading, or a path that ends in it. */
    boolean is(Heading named) {
        return !whole.isEmpty()
                && (whole.equals(named.whole) || !foreign && !leaf.isEmpty() && leaf.equals(named.whole));
    }
}
