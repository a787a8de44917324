package org.lltq.io.field;

import static org.lltq.io.field.Field.Use.CLEARED;
import static org.lltq.io.field.Field.Use.DESCRIBED;
import static org.lltq.io.field.Field.Use.IMPORTED;
import static org.lltq.io.field.Field.Use.PATCHED;
import static org.lltq.io.field.Field.Use.QUOTED;
import static org.lltq.io.field.Field.Use.SHOWN;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/**
 * The fields of an item and of an order. A line here is all that the book, the routes, the history, imports and the export
 * need. Append new fields, since the book stores them in this order. A field with rules of its own lists only the uses that
 * those rules leave to the table.
 */
public final class OrderFields {
    /** Each line of an order has its own. */
    public static final FieldTable<Item> ITEM = new FieldTable<>(List.of(
            Field.of("part", FieldType.NAME, Item::part, Item::withPart),
            Field.of("quantity", FieldType.NUMBER, Item::quantity, Item::withQuantity),
            Field.of("materialDate", FieldType.DATE, Item::materialDate, Item::withMaterialDate),
            Field.of("materialDays", FieldType.NUMBER, Item::materialDays, Item::withMaterialDays)
                    .only(SHOWN, QUOTED, PATCHED, CLEARED, DESCRIBED, IMPORTED)));

    /** These hold for the whole order. Its status and dates are not here, since they move the order along its course. */
    public static final FieldTable<Order> ORDER = new FieldTable<>(List.of(
            ofOrder(
                            "leadDays",
                            FieldType.NUMBER,
                            Order::leadDays,
                            (order, days) -> order.leadDays(days.orElse(Double.NaN)))
                    .only(),
            ofOrder("price", FieldType.NUMBER, Order::price, (order, price) -> order.price(price.orElse(Double.NaN)))
                    .only(SHOWN, DESCRIBED)));

    private OrderFields() {}

    private static <V> Field<Order, V> ofOrder(
            String name,
            FieldType<V> type,
            Function<Order, V> getter,
            BiFunction<Order.Builder, V, Order.Builder> setter) {
        return Field.of(
                name,
                type,
                getter,
                (order, value) -> setter.apply(order.toBuilder(), value).build());
    }
}
