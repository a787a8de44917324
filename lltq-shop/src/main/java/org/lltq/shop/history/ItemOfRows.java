package org.lltq.shop.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lltq.shop.orders.Item;

/**
 * The item of an order that has several rows. Operations repeat it. Lines add their quantities up, and the largest names
 * the part. The material is there when that of every row is.
 *
 * @param line the file's line of the largest row, whose hours, quantity and price the other components are
 */
public record ItemOfRows(Item item, int line, double hours, double quantity, double price) {
    private static final double LARGEST_QUANTITY = 1e12;
    private static final Comparator<ItemOfRows> BY_SIZE = Comparator.comparingDouble(ItemOfRows::hours)
            .thenComparingDouble(ItemOfRows::quantity)
            .thenComparingDouble(ItemOfRows::price);

    /** Takes one row; NaN is an amount that it lacks. */
    public static ItemOfRows of(Item item, int line, double hours, double price) {
        return new ItemOfRows(
                item,
                line,
                Double.isNaN(hours) ? 0 : hours,
                item.quantity().orElse(0),
                Double.isNaN(price) ? 0 : price);
    }

    public ItemOfRows plusOperation(ItemOfRows row) {
        return over(row, item.quantity().isPresent() ? item.quantity() : row.item.quantity());
    }

    /** With {@code repeatsTotal}, the row shows the whole order's quantity again. */
    public ItemOfRows plusLine(ItemOfRows row, boolean repeatsTotal) {
        OptionalDouble sum = DoubleStream.concat(item.quantity().stream(), row.item.quantity().stream())
                .reduce((one, other) -> repeatsTotal ? one : Math.min(LARGEST_QUANTITY, one + other));
        boolean larger = row.item.part().isEmpty() == item.part().isEmpty()
                ? BY_SIZE.compare(row, this) > 0
                : item.part().isEmpty();
        return larger ? row.over(this, sum) : over(row, sum);
    }

    /** Keeps this row's part and attributes, and takes a missing part and a later material date from the other. */
    private ItemOfRows over(ItemOfRows other, OptionalDouble total) {
        Optional<LocalDate> material = Stream.concat(item.materialDate().stream(), other.item.materialDate().stream())
                .max(Comparator.naturalOrder());
        return new ItemOfRows(
                item.withPart(item.part().isEmpty() ? other.item.part() : item.part())
                        .withQuantity(total)
                        .withMaterialDate(material),
                line,
                hours,
                quantity,
                price);
    }
}
