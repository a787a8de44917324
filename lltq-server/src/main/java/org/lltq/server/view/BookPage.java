package org.lltq.server.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lltq.io.text.Json;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;

/**
 * One page of the book.
 *
 * @param reference exact
 * @param search words that must all occur, in any letter case, in the reference, the customer, the item or the note
 * @param before only ids below this
 */
public record BookPage(
        Optional<QuoteStatus> status,
        Optional<String> reference,
        String search,
        long before,
        Sort sort,
        boolean descending,
        int offset,
        int limit) {
    /** What a list can be sorted by. Ties go newest first, and what is not known comes last. */
    public enum Sort {
        ID,
        REFERENCE,
        CUSTOMER,
        SIZE,
        PRICE,
        REQUESTED_ON,
        PROMISE_DATE,
        STATUS
    }

    public Json page(Book book, QuoteJson view) {
        Predicate<BookEntry> sought = book.searchTexts().matching(search);
        Collection<BookEntry> among = reference
                .map(exact ->
                        (Collection<BookEntry>) book.byReference(exact).filter(entry -> entry.id() < before).stream()
                                .toList())
                .orElseGet(() -> book.before(before));
        List<BookEntry> found = among.stream()
                .filter(entry -> status.orElse(entry.statusOn(view.today())) == entry.statusOn(view.today())
                        && sought.test(entry))
                .toList();
        boolean newestFirst = sort == Sort.ID && descending;
        List<BookEntry> shown = (newestFirst ? found : first(found, order(view.today())))
                .stream().skip(offset).limit(limit).toList();
        return Json.of("quotes", shown.stream().map(view::summary).toList())
                .with(
                        "next",
                        newestFirst && found.size() > offset + limit
                                ? shown.get(limit - 1).id()
                                : null)
                .with("total", found.size());
    }

    /**
     * Returns at least the entries up to the end of the page, in order. Sorting the whole book is slow, and so is a heap
     * when the book is in the opposite order, so the best are sorted and cut whenever their number has doubled.
     */
    private List<BookEntry> first(List<BookEntry> entries, Comparator<BookEntry> order) {
        int wanted = offset + limit;
        List<BookEntry> best = new ArrayList<>();
        boolean cut = false;
        for (BookEntry entry : entries) {
            if (!cut || order.compare(entry, best.get(wanted - 1)) < 0) {
                best.add(entry);
            }
            if (best.size() == 2 * wanted) {
                best.sort(order);
                best.subList(wanted, best.size()).clear();
                cut = true;
            }
        }
        best.sort(order);
        return best;
    }

    private Comparator<BookEntry> order(LocalDate today) {
        Comparator<BookEntry> order = switch (sort) {
            case ID -> by(entry -> Optional.of(entry.id()), Long::compare);
            case REFERENCE -> by(entry -> Optional.of(entry.name()), BookPage::compareNames);
            case CUSTOMER -> by(entry -> Optional.of(entry.customerName()), String.CASE_INSENSITIVE_ORDER);
            case SIZE -> by(entry -> Optional.of(entry.order().hours()), Double::compare);
            case PRICE -> by(entry -> entry.order().price().stream().boxed().findAny(), Double::compare);
            case REQUESTED_ON -> by(entry -> entry.order().requested(), LocalDate::compareTo);
            case PROMISE_DATE -> by(entry -> entry.order().promised(), LocalDate::compareTo);
            case STATUS -> by(entry -> Optional.of(entry.statusOn(today)), QuoteStatus::compareTo);
        };
        return order.thenComparingLong(entry -> -entry.id());
    }

    /** Compares in any letter case, and runs of digits as numbers, so that 2 comes before 10. */
    private static int compareNames(String left, String right) {
        int shared = 0;
        int shortest = Math.min(left.length(), right.length());
        while (shared < shortest
                && Character.toLowerCase(left.charAt(shared)) == Character.toLowerCase(right.charAt(shared))) {
            shared++;
        }
        int leftDigits = digitsFrom(left, shared);
        int rightDigits = digitsFrom(right, shared);
        boolean inNumber = leftDigits > 0 && rightDigits > 0 || shared > 0 && digitsFrom(left, shared - 1) > 0;
        return inNumber && leftDigits != rightDigits
                ? Integer.compare(leftDigits, rightDigits)
                : left.compareToIgnoreCase(right);
    }

    private static int digitsFrom(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }

    private <T> Comparator<BookEntry> by(Function<BookEntry, Optional<T>> key, Comparator<T> order) {
        Comparator<T> directed = descending ? order.reversed() : order;
        return (a, b) -> {
            Optional<T> left = key.apply(a);
            Optional<T> right = key.apply(b);
            return left.isPresent() && right.isPresent()
                    ? directed.compare(left.get(), right.get())
                    : Boolean.compare(left.isEmpty(), right.isEmpty());
        };
    }
}
