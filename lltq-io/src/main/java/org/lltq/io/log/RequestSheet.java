package org.lltq.io.log;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;

/** Reads a sheet of requests to quote. With a shop, a bare size is hours, as in a log. */
public final class RequestSheet {
    private final Columns columns;

    private final Units units;
    private final DateColumns dates;
    private final NumberColumns numbers;

    /**
     * One row, with its amounts as {@link Units} reads them; an empty one is left to the command line.
     *
     * @param price NaN if it has none
     * @param mistake why the row cannot be answered, if it cannot
     */
    public record Row(
            int line,
            String id,
            String customer,
            String workCentre,
            String size,
            double price,
            String backlog,
            String reputation,
            Optional<LocalDate> on,
            Optional<LocalDate> wished,
            Optional<String> mistake) {}

    /** The rows of one id, which are the lines or operations of one order. */
    public record Request(List<Row> rows, OptionalDouble price) {
        /** Returns the first of its rows' cells that is filled, or else {@code general}. */
        public String first(Function<Row, String> cell, String general) {
            return rows.stream()
                    .map(cell)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(general);
        }
    }

    private RequestSheet(Path file, LogOptions options, Units units, Consumer<String> warnings) {

        this.units = units;
        columns = new Columns(file, file.toString(), Role.OF_REQUESTS, options, warnings);
        if (!columns.has(Role.SIZE)) {
            throw new InvalidInputException(columns.sheet.source() + ", line " + columns.headingLine
                    + ": no column holds the size; head one 'size', or give --map size=HEADING");
        }
        // Nothing confirms a guess here, and "Quote" may as well hold a number as a price.
        if (columns.has(Role.PRICE)
                && (units.shop().isEmpty()
                        || !columns.mapping.isSettled(Role.PRICE)
                                && !Cells.letters(columns.heading(Role.PRICE))
                                        .matches(".*(price|amount|preis|betrag).*"))) {
            columns.drop(Role.PRICE);
        }
        Shop calendar = units.shop().orElse(Shop.of(1, 1));
        dates = new DateColumns(columns, calendar.timeZone(), warnings);
        numbers = new NumberColumns(columns, calendar, warnings);
        columns.mapping.doubts(columns.place(), warnings);
    }

    public static List<Request> read(Path file, LogOptions options, Units units, Consumer<String> warnings) {
        return new RequestSheet(file, options, units, warnings).requests();
    }

    private List<Request> requests() {
        Footers footers = new Footers(columns, numbers);
        List<List<Row>> groups = new ArrayList<>();
        Map<String, List<Row>> byId = new HashMap<>();
        for (int row = 0; row < columns.rows; row++) {
            String size = columns.cell(Role.SIZE, row);
            // A lone size is a request, however odd it looks.
            if (footers.isFooter(row)
                    && (columns.summary.get(row)
                            || size.isEmpty()
                            || !Cells.hasDigit(size.substring(0, 1)) && size.contains(" "))) {
                continue;
            }
            Row read = row(row);
            boolean further =
                    read.id.isEmpty() && !read.workCentre.isEmpty() && columns.has(Role.ID) && !groups.isEmpty();
            List<Row> group = further
                    ? groups.get(groups.size() - 1)
                    : read.id.isEmpty() ? new ArrayList<>() : byId.computeIfAbsent(read.id, id -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(read);
        }
        boolean shared = LogReader.operationsShareTheirPrice(columns);
        return groups.stream()
                .map(rows -> {
                    DoubleStream prices = rows.stream().mapToDouble(Row::price).filter(Double::isFinite);
                    return new Request(rows, shared ? prices.findFirst() : prices.reduce(Double::sum));
                })
                .toList();
    }

    private Row row(int row) {
        String size = columns.cell(Role.SIZE, row);
        String workCentre = columns.cell(Role.WORK_CENTRE, row);
        double price = Double.NaN;
        Optional<LocalDate> on = Optional.empty();
        Optional<LocalDate> wished = Optional.empty();
        Optional<String> mistake = Optional.empty();
        try {
            on = Optional.ofNullable(dates.read(Role.REQUESTED, row)).map(LocalDateTime::toLocalDate);
            wished = Optional.ofNullable(dates.read(Role.WISHED, row)).map(LocalDateTime::toLocalDate);
            price = numbers.read(Role.PRICE, row);
            if (size.isEmpty() && workCentre.isEmpty()) {
                throw new BadRow("no size", "");
            }
            if (!size.isEmpty() && !size.endsWith("u") && (units.shop().isPresent() || !Units.hasUnit(size))) {
                size = Numbers.plain(columns.options.hoursPerPiece().orElse(1) * numbers.read(Role.SIZE, row))
                        + (units.shop().isPresent() ? "h" : "");
            }
        } catch (BadRow bad) {
            mistake = Optional.of(bad.reason + (bad.value.isEmpty() ? "" : ": " + Words.quoted(bad.value)));
        }
        return new Row(
                columns.line(row),
                columns.cell(Role.ID, row),
                columns.cell(Role.CUSTOMER, row),
                workCentre,
                size,
                price,
                amount(columns.cell(Role.BACKLOG, row)),
                amount(columns.cell(Role.REPUTATION, row)),
                on,
                wished,
                mistake);
    }

    /** A comma before one or two digits can only be a decimal mark. */
    private static String amount(String cell) {
        return cell.replaceFirst("^(\\d+),(\\d{1,2})(?!\\d)", "$1.$2");
    }
}
