package org.lltq.io.log;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;

/** Reads a log of past quotes, as people really save them. */
public final class LogReader {
    private static final int EXAMPLE_VALUES = 3;

    private final Columns columns;
    private final LogOptions options;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final OutcomeWords outcomes;
    private final Footers footers;
    private final Doubts doubts;
    private final List<Order> orders = new ArrayList<>();
    private final Map<String, Order> byId = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<LocalDate, LocalDate> sharedDates = new HashMap<>();
    private final Map<String, LogReading.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<Integer> footerLines = new ArrayList<>();
    private final boolean priceIsTotal;
    /** The order that a further line would add to; null after a row that was left out. */
    private @Nullable Order current;

    /** A quote while its lines are gathered. */
    private static final class Order {
        final long moment;
        /** Counts the quotes that have had its id. */
        final int number;

        LoggedQuote quote;
        boolean partlyOpen;

        Order(long moment, int number, LoggedQuote quote) {
            this.number = number;
            this.moment = moment;
            this.quote = quote;
        }
    }

    private LogReader(Columns columns, LogOptions options, Shop calendar, Consumer<String> warnings) {
        this.columns = columns;
        this.options = options;
        dates = new DateColumns(columns, options.dateFormat(), calendar.timeZone(), warnings);
        numbers = new NumberColumns(columns, options.decimal(), calendar, warnings);
        outcomes = new OutcomeWords(options.outcomeWords());
        footers = new Footers(columns, numbers);
        Misfits.drop(columns, dates, numbers, warnings);
        doubts = new Doubts(columns);
        priceIsTotal = columns.has(Role.PRICE)
                && Cells.letters(columns.heading(Role.PRICE))
                        .matches("(grand|net|amount)?total|untaxedamount|ordervalue");
    }

    /** Reads the file; {@code name} is what messages call it. */
    public static LogReading read(
            Path file, String name, LogOptions options, Shop calendar, Consumer<String> warnings) {
        return new LogReader(new Columns(file, name, Role.OF_LOG, options, warnings), options, calendar, warnings)
                .read(warnings);
    }

    private LogReading read(Consumer<String> warnings) {
        for (int row = 0; row < columns.rows; row++) {
            try {
                if (footers.isFooter(row)) {
                    footerLines.add(columns.line(row));
                    continue;
                }
                readRow(row);
                if (columns.wide.get(row)) {
                    doubts.wide(row);
                }
            } catch (BadRow bad) {
                current = footers.isFurtherLine(row) ? current : null;
                String reason = (columns.wide.get(row) ? "too many cells, and " : "") + bad.reason;
                LogReading.LeftOut rows = leftOut.computeIfAbsent(
                        reason, key -> new LogReading.LeftOut(key, new ArrayList<>(), new LinkedHashSet<>()));
                rows.lines().add(columns.line(row));
                if (rows.values().size() < EXAMPLE_VALUES && !bad.value.isEmpty()) {
                    rows.values().add(bad.value);
                }
            }
        }
        doubts.report(options, warnings);
        Map<Role, String> mapping = new EnumMap<>(Role.class);
        columns.positions.keySet().forEach(role -> mapping.put(role, columns.heading(role)));
        return new LogReading(
                new QuoteLog(inOrderOfRequest(), columns.has(Role.OUTCOME), columns.has(Role.DELIVERED)),
                columns.sheet,
                columns.headingLine,
                mapping,
                columns.unusedHeadings(),
                columns.rows - footerLines.size(),
                footerLines,
                List.copyOf(leftOut.values()));
    }

    private void readRow(int row) throws BadRow {
        double hours = options.hoursPerPiece() * numbers.read(Role.SIZE, row);
        double price = numbers.read(Role.PRICE, row);
        LocalDate delivered = date(dates.read(Role.DELIVERED, row));
        String id = columns.cell(Role.ID, row);
        Order earlier = footers.isFurtherLine(row) ? current : sameOrder(byId.get(id), row, delivered);
        if (earlier != null) {
            // A line that repeats the order's cells, and differs in having no delivery, is still to be shipped.
            earlier.partlyOpen |= !columns.cell(Role.REQUESTED, row).isEmpty()
                    && delivered == null != (earlier.quote.delivered() == null);
            addLine(earlier, hours, price, delivered, !id.isEmpty());
            return;
        }
        if (footers.isFurtherLine(row)) {
            throw new BadRow("a further line of no usable order", "");
        }
        LocalDateTime moment = dates.read(Role.REQUESTED, row);
        LocalDate requested = date(moment);
        if (requested == null && columns.has(Role.REQUESTED)) {
            throw new BadRow("no request date", columns.cell(Role.REQUESTED, row));
        }
        LocalDate promised = date(dates.read(Role.PROMISED, row));
        requireNotBefore(requested, promised, "promised");
        requireNotBefore(requested, delivered, "delivered");
        Outcome outcome = columns.has(Role.OUTCOME)
                ? outcomes.read(columns.cell(Role.OUTCOME, row), delivered != null)
                : Outcome.WON;
        Order namesake = byId.get(id);
        int number = namesake == null ? 1 : namesake.number + 1;
        if (namesake != null) {
            doubts.reusedId(row);
        }
        LoggedQuote quote = new LoggedQuote(
                number == 1 ? id : id + " (" + number + ")",
                customer(row),
                requested,
                promised,
                delivered,
                hours,
                numbers.read(Role.LEAD_TIME, row),
                price,
                outcome);
        current = new Order(moment == null ? 0 : moment.toEpochSecond(ZoneOffset.UTC), number, quote);
        doubts.dated(row, quote);
        orders.add(current);
        if (!id.isEmpty()) {
            byId.put(id, current);
        }
    }

    /** A repeated id with another request date or outcome is another quote: a revision, or a number used again. */
    private @Nullable Order sameOrder(@Nullable Order earlier, int row, @Nullable LocalDate delivered) throws BadRow {
        if (earlier == null) {
            return null;
        }
        LocalDate requested = date(dates.read(Role.REQUESTED, row));
        String outcome = columns.cell(Role.OUTCOME, row);
        boolean sameDay = requested == null || requested.equals(earlier.quote.requested());
        return sameDay && (outcome.isEmpty() || outcomes.read(outcome, delivered != null) == earlier.quote.outcome())
                ? earlier
                : null;
    }

    /** An order is delivered when its last line is. */
    private void addLine(Order order, double hours, double price, @Nullable LocalDate delivered, boolean repeatsId)
            throws BadRow {
        LoggedQuote own = order.quote;
        requireNotBefore(own.requested(), delivered, "delivered");
        LocalDate last = own.delivered() == null || delivered != null && delivered.isAfter(own.delivered())
                ? delivered
                : own.delivered();
        boolean repeatsTotal = repeatsId && priceIsTotal && price == own.price();
        order.quote = new LoggedQuote(
                own.id(),
                own.customer(),
                own.requested(),
                own.promised(),
                order.partlyOpen ? null : last,
                sum(own.hours(), hours),
                own.leadDays(),
                repeatsTotal ? price : sum(own.price(), price),
                own.outcome());
        current = order;
    }

    private static double sum(double a, double b) {
        return Double.isNaN(a) ? b : Double.isNaN(b) ? a : a + b;
    }

    private static void requireNotBefore(@Nullable LocalDate requested, @Nullable LocalDate later, String what)
            throws BadRow {
        if (requested != null && later != null && later.isBefore(requested)) {
            throw new BadRow(what + " before it was requested", "");
        }
    }

    private @Nullable LocalDate date(@Nullable LocalDateTime moment) {
        return moment == null ? null : sharedDates.computeIfAbsent(moment.toLocalDate(), date -> date);
    }

    /** Spellings that differ in case or spacing are one customer, named as first seen. */
    private String customer(int row) {
        String cell = columns.cell(Role.CUSTOMER, row);
        String known = spellings.get(cell);
        if (known == null) {
            String tidy = Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ");
            known = spellings.computeIfAbsent(
                    Normalizer.normalize(tidy, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("(?<=.)\\.$", ""),
                    key -> tidy);
            spellings.put(cell, known);
        }
        return known;
    }

    /** Quotes of one day keep the file's order, turned round if the file lists the newest first. */
    private List<LoggedQuote> inOrderOfRequest() {
        long rising = IntStream.range(1, orders.size())
                .map(i -> Long.signum(orders.get(i).moment - orders.get(i - 1).moment))
                .sum();
        if (rising < 0) {
            Collections.reverse(orders);
        }
        orders.sort(Comparator.comparingLong(order -> order.moment));
        return orders.stream().map(order -> order.quote).toList();
    }
}
