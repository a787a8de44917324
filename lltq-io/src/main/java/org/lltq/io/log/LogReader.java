package org.lltq.io.log;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/** Reads a log of past quotes, as people really save them. */
public final class LogReader {
    private static final int EXAMPLE_VALUES = 3;
    private static final int LONGEST_ROUTE_DAYS = 366;

    private final Columns columns;
    private final LogOptions options;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final OutcomeWords outcomes;
    private final Footers footers;
    private final Doubts doubts;
    private final List<Draft> orders = new ArrayList<>();
    private final Map<String, Draft> byId = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<LocalDate, LocalDate> sharedDates = new HashMap<>();
    private final Map<String, LogReading.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<Integer> footerLines = new ArrayList<>();
    private final boolean priceIsTotal;
    /** The order that a further line would add to; null after a row that was left out. */
    private @Nullable Draft current;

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
                && (Cells.letters(columns.heading(Role.PRICE))
                                .matches("(grand|net|amount)?total|untaxedamount|ordervalue")
                        || operationsShareTheirPrice(columns));
    }

    /** Operations of different sizes that always have the same price are showing their order's. */
    static boolean operationsShareTheirPrice(Columns columns) {
        int[] further = IntStream.range(1, columns.has(Role.WORK_CENTRE) ? columns.rows : 0)
                .filter(row -> !columns.cell(Role.ID, row).isEmpty()
                        && repeats(columns, Role.ID, row)
                        && !repeats(columns, Role.SIZE, row))
                .toArray();
        return further.length > 0 && Arrays.stream(further).allMatch(row -> repeats(columns, Role.PRICE, row));
    }

    private static boolean repeats(Columns columns, Role role, int row) {
        return columns.cell(role, row).equals(columns.cell(role, row - 1));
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
                new OrderLog(inOrderOfRequest(), columns.has(Role.OUTCOME), columns.has(Role.DELIVERED)),
                columns.sheet,
                columns.headingLine,
                mapping,
                columns.unusedHeadings(),
                columns.rows - footerLines.size(),
                footerLines,
                List.copyOf(leftOut.values()));
    }

    private void readRow(int row) throws BadRow {
        List<Operation> work =
                Draft.work(columns.cell(Role.WORK_CENTRE, row), options.hoursPerPiece() * numbers.read(Role.SIZE, row));
        double price = numbers.read(Role.PRICE, row);
        LocalDate delivered = date(dates.read(Role.DELIVERED, row));
        String id = columns.cell(Role.ID, row);
        Draft earlier = footers.isFurtherLine(row) ? current : sameOrder(byId.get(id), row, delivered);
        if (earlier != null) {
            requireNotBefore(earlier.order().requested().orElse(null), delivered, "delivered");
            boolean repeatsTotal = !id.isEmpty()
                    && priceIsTotal
                    && price == earlier.order().price().orElse(Double.NaN);
            earlier.add(
                    work,
                    repeatsTotal ? Double.NaN : price,
                    delivered,
                    !columns.cell(Role.REQUESTED, row).isEmpty());
            current = earlier;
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
        Draft namesake = byId.get(id);
        int number = namesake == null ? 1 : namesake.number + 1;
        if (namesake != null) {
            doubts.reusedId(row);
        }
        Order order = Order.builder()
                .id(number == 1 ? id : id + " (" + number + ")")
                .customer(customer(row))
                .requested(requested)
                .promised(promised)
                .decided(date(dates.read(Role.DECIDED, row)))
                .delivered(delivered)
                .route(work)
                .leadDays(numbers.read(Role.LEAD_TIME, row))
                .price(price)
                .outcome(outcome)
                .line(columns.line(row))
                .build();
        current = new Draft(moment == null ? 0 : moment.toEpochSecond(ZoneOffset.UTC), number, order);
        orders.add(current);
        if (!id.isEmpty()) {
            byId.put(id, current);
        }
    }

    /**
     * A repeated id with another request date or outcome is another quote: a revision, or a number used again. An
     * operation, though, may carry the day on which it started.
     */
    private @Nullable Draft sameOrder(@Nullable Draft earlier, int row, @Nullable LocalDate delivered) throws BadRow {
        if (earlier == null) {
            return null;
        }
        LocalDate requested = date(dates.read(Role.REQUESTED, row));
        String outcome = columns.cell(Role.OUTCOME, row);
        long daysOn = requested == null
                ? 0
                : ChronoUnit.DAYS.between(earlier.order().requested().orElse(requested), requested);
        boolean sameRequest = daysOn == 0
                || daysOn > 0
                        && daysOn < LONGEST_ROUTE_DAYS
                        && !columns.cell(Role.WORK_CENTRE, row).isEmpty();
        return sameRequest
                        && (outcome.isEmpty()
                                || outcomes.read(outcome, delivered != null)
                                        == earlier.order().outcome())
                ? earlier
                : null;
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
    private List<Order> inOrderOfRequest() {
        long rising = IntStream.range(1, orders.size())
                .map(i -> Long.signum(orders.get(i).moment - orders.get(i - 1).moment))
                .sum();
        if (rising < 0) {
            Collections.reverse(orders);
        }
        orders.sort(Comparator.comparingLong(order -> order.moment));
        return orders.stream().map(Draft::order).toList();
    }
}
