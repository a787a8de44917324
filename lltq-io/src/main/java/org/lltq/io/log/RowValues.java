package org.lltq.io.log;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.field.OrderFields;
import org.lltq.shop.history.OrderDraft;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Reads what one row of a log says, whichever order it belongs to. */
final class RowValues {
    /** Whether an order's further rows repeat its whole price, or its whole quantity. */
    final boolean priceIsTotal;

    final boolean quantityIsTotal;

    private final RoleColumns columns;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final RowTally tally;
    private final double hoursPerPiece;
    private final boolean priceIsPerPiece;

    private final FieldColumns<Item> itemFields;
    private final FieldColumns<Order> orderFields;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<LocalDate, LocalDate> sharedDates = new HashMap<>();

    RowValues(RoleColumns columns, DateColumns dates, NumberColumns numbers, RowTally tally) {
        this.columns = columns;
        this.dates = dates;
        this.numbers = numbers;
        this.tally = tally;
        hoursPerPiece = columns.options.hoursPerPiece().orElse(1);
        priceIsTotal = columns.has(ColumnRole.PRICE)
                && (Cells.letters(columns.heading(ColumnRole.PRICE))
                                .matches("(grand|net|amount)?total|untaxedamount|ordervalue")
                        || operationsShareTheirPrice(columns));
        priceIsPerPiece = columns.has(ColumnRole.PRICE)
                && columns.has(ColumnRole.QUANTITY)
                && columns.mapping.heading(ColumnRole.PRICE).hints("perPiece");
        quantityIsTotal = columns.has(ColumnRole.QUANTITY)
                && Cells.letters(columns.heading(ColumnRole.QUANTITY)).startsWith("total");

        itemFields = new FieldColumns<>(OrderFields.ITEM, columns, dates, numbers);
        orderFields = new FieldColumns<>(OrderFields.ORDER, columns, dates, numbers);
    }

    /** Tells whether each operation's row repeats the whole order's price: the prices agree although the sizes do not. */
    static boolean operationsShareTheirPrice(RoleColumns columns) {
        int[] further = IntStream.range(1, columns.has(ColumnRole.WORK_CENTRE) ? columns.rows : 0)
                .filter(row -> !columns.cell(ColumnRole.ID, row).isEmpty()
                        && repeats(columns, ColumnRole.ID, row)
                        && !(columns.has(ColumnRole.SIZE) && repeats(columns, ColumnRole.SIZE, row)))
                .toArray();
        return further.length > 0 && Arrays.stream(further).allMatch(row -> repeats(columns, ColumnRole.PRICE, row));
    }

    private static boolean repeats(RoleColumns columns, ColumnRole role, int row) {
        return columns.cell(role, row).equals(columns.cell(role, row - 1));
    }

    @Nullable
    LocalDate day(ColumnRole role, int row) throws BadRow {
        LocalDateTime moment = dates.read(role, row);
        return moment == null ? null : sharedDates.computeIfAbsent(moment.toLocalDate(), date -> date);
    }

    /** Returns the moment of the request in seconds, by which orders are sorted; 0 if there is none. */
    long moment(int row) throws BadRow {
        LocalDateTime moment = dates.read(ColumnRole.REQUESTED, row);
        return moment == null ? 0 : moment.toEpochSecond(ZoneOffset.UTC);
    }

    double leadDays(int row) throws BadRow {
        return numbers.read(ColumnRole.LEAD_TIME, row);
    }

    Item item(int row) {
        return itemFields.read(Item.NONE, row, tally);
    }

    Order withOwnFields(Order order, int row) {
        return orderFields.read(order, row, tally);
    }

    /** An unreadable price does not cost the row its dates, unless it shows that the row's cells have shifted. */
    double price(int row, Item item) throws BadRow {
        try {
            return numbers.read(ColumnRole.PRICE, row)
                    * (priceIsPerPiece ? item.quantity().orElse(Double.NaN) : 1);
        } catch (BadRow unreadable) {
            if (columns.wide.get(row)) {
                throw unreadable;
            }
            tally.unusable(ColumnRole.PRICE, row);
            return Double.NaN;
        }
    }

    List<Operation> work(int row) throws BadRow {
        String centre = columns.cell(ColumnRole.WORK_CENTRE, row);
        OptionalDouble outsideDays = numbers.outsideDays(row);
        return outsideDays.isPresent()
                ? List.of(new Operation(centre, 0, outsideDays, 0))
                : OrderDraft.work(centre, hoursPerPiece * numbers.read(ColumnRole.SIZE, row));
    }

    /** Spellings that differ in case or spacing are one customer, named as first seen. */
    String customer(int row) {
        String cell = columns.cell(ColumnRole.CUSTOMER, row);
        String known = spellings.get(cell);
        if (known == null) {
            String tidy = Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ");
            known = spellings.computeIfAbsent(Spelling.key(tidy), key -> tidy);
            spellings.put(cell, known);
        }
        return known;
    }
}
