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
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.history.ItemOfRows;
import org.lltq.shop.orders.Item;

/** Reads a sheet of requests to quote. With a shop, a bare size is hours, as in a log. */
public final class RequestSheet {
    private static final int MOST_WORDS_OF_A_PART = 3;

    private final RoleColumns columns;

    private final Units units;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final AttributeChoice attributes;

    /**
     * One row. Its amounts are spelled as {@link Units} reads them, and an empty one is left to the command line.
     *
     * @param mistake why the row cannot be answered, if it cannot
     */
    public record Row(int line, String id, Work work, Situation situation, Optional<Message> mistake) {}

    /**
     * What a row asks the shop to make.
     *
     * @param price NaN if it has none
     * @param item without the attributes, which the request has
     */
    public record Work(String workCentre, String size, double price, Item item) {}

    /** Who asks and when, and how the shop stands then. */
    public record Situation(
            String customer, Optional<LocalDate> on, Optional<LocalDate> wished, String backlog, String reputation) {}

    /** The rows of one id, which are the lines or operations of one order. */
    public record Request(List<Row> rows, OptionalDouble price, Item item) {
        /** Returns the first of its rows' cells that is filled, or else {@code general}. */
        public String first(Function<Situation, String> cell, String general) {
            return rows.stream()
                    .map(Row::situation)
                    .map(cell)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(general);
        }
    }

    private RequestSheet(LogSurvey survey, Units units, Consumer<Message> warnings) {

        this.units = units;
        ColumnMapping mapping = survey.mapping;
        // Nothing confirms a guess here, and "Quote" may as well hold a number as a price.
        boolean isPrice = mapping.isSettled(ColumnRole.PRICE)
                || mapping.column(ColumnRole.PRICE)
                        .filter(column -> column.heading.whole().matches(".*(price|amount|preis|betrag).*"))
                        .isPresent();
        if (!isPrice || units.shop().isEmpty()) {
            mapping.positions.remove(ColumnRole.PRICE);
        }
        columns = new RoleColumns(survey);
        survey.questions()
                .forEach(question -> warnings.accept(question.asWarning().in(survey.sheet.source())));
        survey.warnings.forEach(warnings);

        Shop calendar = units.shop().orElse(Shop.of(1, 1));
        dates = new DateColumns(columns, calendar.timeZone(), warnings);
        numbers = new NumberColumns(columns, calendar, warnings);
        ColumnCautions.of(columns.mapping).stream().map(columns::placed).forEach(warnings);
        attributes = new AttributeChoice(columns, numbers, warnings);
        if (units.shop().isPresent()) {
            attributes.forRequests();
        }
        if (!columns.has(ColumnRole.SIZE)) {
            checkWithoutSizes(warnings);
        }
    }

    /** Warns if a sheet describes its work only in spare columns, since one may be the hours under an odd heading. */
    private void checkWithoutSizes(Consumer<Message> warnings) {
        Message lack = columns.placed(Message.of("noSize", ColumnRole.SIZE.anyColumn()));
        boolean hintsAtWork = Stream.of(ColumnRole.PART, ColumnRole.QUANTITY, ColumnRole.PRICE)
                .anyMatch(columns::has);
        if (units.shop().isEmpty() || !hintsAtWork && columns.spare.remaining().isEmpty()) {
            throw Refusal.of(lack);
        }
        if (!hintsAtWork) {
            warnings.accept(Message.of("sizeFromAttributes", lack).at(lack));
        }
    }

    public static List<Request> read(Path file, LogOptions options, Units units, Consumer<Message> warnings) {
        return new RequestSheet(new LogSurvey(file, file.toString(), ColumnRole.OF_REQUESTS, options), units, warnings)
                .requests();
    }

    private List<Request> requests() {
        RowClassifier footers = new RowClassifier(columns, numbers);
        List<List<Row>> groups = new ArrayList<>();
        Map<String, List<Row>> byId = new HashMap<>();
        for (int row = 0; row < columns.rows; row++) {
            if (footers.isFooter(row) && (columns.summary.get(row) || !asksForWork(row))) {
                continue;
            }
            Row read = row(row);
            boolean further = read.id.isEmpty()
                    && !read.work.workCentre.isEmpty()
                    && columns.has(ColumnRole.ID)
                    && !groups.isEmpty();
            List<Row> group = further
                    ? groups.get(groups.size() - 1)
                    : read.id.isEmpty() ? new ArrayList<>() : byId.computeIfAbsent(read.id, id -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(read);
        }
        boolean shared = RowValues.operationsShareTheirPrice(columns);
        return groups.stream()
                .map(rows -> {
                    DoubleStream prices =
                            rows.stream().mapToDouble(row -> row.work.price).filter(Double::isFinite);
                    return new Request(rows, shared ? prices.findFirst() : prices.reduce(Double::sum), item(rows));
                })
                .toList();
    }

    /** A lone size, quantity or part is a request, however odd it looks, unless it reads like a sentence. */
    private boolean asksForWork(int row) {
        String part = columns.cell(ColumnRole.PART, row);
        return !part.isEmpty() && part.split(" ", -1).length <= MOST_WORDS_OF_A_PART
                || Stream.of(ColumnRole.SIZE, ColumnRole.QUANTITY)
                        .map(role -> columns.cell(role, row))
                        .anyMatch(cell ->
                                !cell.isEmpty() && (Cells.hasDigit(cell.substring(0, 1)) || !cell.contains(" ")));
    }

    private Item item(List<Row> rows) {
        ItemOfRows all = itemOf(rows.get(0));
        for (Row row : rows.subList(1, rows.size())) {
            all = row.work.workCentre.isEmpty() ? all.plusLine(itemOf(row), false) : all.plusOperation(itemOf(row));
        }
        return attributes.described(all.item(), all.line(), rows.get(0).line);
    }

    private ItemOfRows itemOf(Row row) {
        try {
            return ItemOfRows.of(
                    row.work.item, row.line, numbers.read(ColumnRole.SIZE, columns.rowOn(row.line)), row.work.price);
        } catch (BadRow notInHours) {
            return ItemOfRows.of(row.work.item, row.line, 0, row.work.price);
        }
    }

    private Item item(int row) throws BadRow {
        double quantity = numbers.read(ColumnRole.QUANTITY, row);
        if (quantity == 0 && !columns.mapping.sizeIsQuantity()) {
            throw new BadRow(Message.of("rowQuantityZero"), columns.cell(ColumnRole.QUANTITY, row));
        }
        return new Item(
                ItemText.cut(columns.cell(ColumnRole.PART, row)),
                quantity > 0 ? OptionalDouble.of(quantity) : OptionalDouble.empty(),
                Optional.ofNullable(dates.read(ColumnRole.MATERIAL_DATE, row)).map(LocalDateTime::toLocalDate),
                Map.of());
    }

    /** Returns the size as it would be typed. At an outside centre only a unit makes it the step's duration. */
    private String size(int row) throws BadRow {
        String size = columns.cell(ColumnRole.SIZE, row);
        OptionalDouble outsideDays = numbers.outsideDays(row);
        if (outsideDays.isPresent()) {
            return Numbers.plain(outsideDays.getAsDouble()) + "d";
        }
        if (units.shop()
                        .filter(shop -> new WorkParser(shop).isOutside(columns.cell(ColumnRole.WORK_CENTRE, row)))
                        .isPresent()
                && (!Units.hasUnit(size) || columns.mapping.sizeIsQuantity())) {
            return "";
        }
        return size.isEmpty() || size.endsWith("u") || units.shop().isEmpty() && Units.hasUnit(size)
                ? size
                : Numbers.plain(columns.options.hoursPerPiece().orElse(1) * numbers.read(ColumnRole.SIZE, row))
                        + (units.shop().isPresent() ? "h" : "");
    }

    private Row row(int row) {
        String size = columns.cell(ColumnRole.SIZE, row);
        String workCentre = columns.cell(ColumnRole.WORK_CENTRE, row);
        double price = Double.NaN;
        Item item = Item.NONE;
        Optional<LocalDate> on = Optional.empty();
        Optional<LocalDate> wished = Optional.empty();
        Optional<Message> mistake = Optional.empty();
        try {
            on = Optional.ofNullable(dates.read(ColumnRole.REQUESTED, row)).map(LocalDateTime::toLocalDate);
            wished = Optional.ofNullable(dates.read(ColumnRole.WISHED, row)).map(LocalDateTime::toLocalDate);
            price = numbers.read(ColumnRole.PRICE, row);
            item = units.shop().isPresent() ? item(row) : item;
            int line = columns.line(row);
            if (size.isEmpty()
                    && workCentre.isEmpty()
                    && Double.isNaN(price)
                    && !ItemText.saysWhat(attributes.described(item, line, line))) {
                throw new BadRow(Message.of("rowWithoutSize"), "");
            }
            size = size(row);
        } catch (BadRow bad) {
            mistake = Optional.of(
                    bad.value.isEmpty()
                            ? bad.reason
                            : Message.of("withExamples", bad.reason, UserText.quoted(bad.value)));
        }
        Situation situation = new Situation(
                columns.cell(ColumnRole.CUSTOMER, row),
                on,
                wished,
                amount(columns.cell(ColumnRole.BACKLOG, row)),
                amount(columns.cell(ColumnRole.REPUTATION, row)));
        Work work = new Work(workCentre, size, price, item);
        return new Row(columns.line(row), columns.cell(ColumnRole.ID, row), work, situation, mistake);
    }

    /** A comma before one or two digits can only be a decimal mark. */
    private static String amount(String cell) {
        return cell.replaceFirst("^(\\d+),(\\d{1,2})(?!\\d)", "$1.$2");
    }
}
