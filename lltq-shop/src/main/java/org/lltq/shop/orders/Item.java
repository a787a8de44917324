package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * What is ordered, apart from its hours. Whatever is not known is left empty. Start from {@link #NONE}.
 *
 * @param part the part's number or name
 * @param quantity in pieces, or the part's own unit; never hours
 * @param materialDate no work starts before this day
 * @param materialDays the working days that the material takes to come, once the order is placed
 * @param attributes anything else that is known when the order is asked for, such as its material or finish. Names match in
 *     any letter case. A number is written as Java reads it, as in {@code 12.5}. There may be 20, and a name or a value
 *     may have 200 characters
 */
public record Item(
        String part,
        OptionalDouble quantity,
        Optional<LocalDate> materialDate,
        OptionalDouble materialDays,
        Map<String, String> attributes) {
    /** Nothing is known. */
    public static final Item NONE =
            new Item("", OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), Map.of());

    /** The most attributes that an item may have. */
    public static final int MOST_ATTRIBUTES = 20;

    /** The most characters in a part, and in an attribute's name or value. */
    public static final int LONGEST_TEXT = 200;

    private static final double LARGEST_QUANTITY = 1e12;
    private static final int MOST_MATERIAL_DAYS = 2_500;

    /** Checks the limits, and leaves out attributes whose value is empty. */
    public Item {
        part = text("part", Setting.of("part"), part);
        Objects.requireNonNull(materialDate);
        if (!(quantity.orElse(1) > 0 && quantity.orElse(1) <= LARGEST_QUANTITY)) {
            throw Refusal.of(
                    "quantity", Message.of("itemQuantityRange", Setting.of("quantity"), quantity.getAsDouble()));
        }
        if (!(materialDays.orElse(0) >= 0 && materialDays.orElse(0) <= MOST_MATERIAL_DAYS)) {
            throw Refusal.of(
                    "materialDays",
                    Message.of("itemMaterialDaysRange", Setting.of("materialDays"), materialDays.getAsDouble()));
        }
        attributes = attributes.isEmpty() ? Map.of() : checked(attributes);
    }

    /** Makes an item whose material has no lead time. */
    public Item(
            String part, OptionalDouble quantity, Optional<LocalDate> materialDate, Map<String, String> attributes) {
        this(part, quantity, materialDate, OptionalDouble.empty(), attributes);
    }

    private static Map<String, String> checked(Map<String, String> given) {
        if (given.size() > MOST_ATTRIBUTES) {
            throw Refusal.of("attributes", Message.of("itemAttributeCount", given.size(), MOST_ATTRIBUTES));
        }
        SortedMap<String, String> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.forEach((name, value) -> {
            if (name.isBlank()) {
                throw Refusal.of("attributes", Message.of("itemAttributeUnnamed"));
            }
            String key = text("attributes", Message.of("itemAttributeName"), name);
            if (!value.isBlank()
                    && kept.put(key, text("attributes", Message.of("itemAttributeValue"), value)) != null) {
                throw Refusal.of("attributes", Message.of("itemAttributeTwice", Setting.of(key)));
            }
        });
        return Collections.unmodifiableSortedMap(kept);
    }

    private static String text(String key, Object what, String value) {
        String stripped = value.strip();
        if (stripped.length() > LONGEST_TEXT) {
            throw Refusal.of(
                    key,
                    Message.of("itemTextTooLong", what, stripped.length(), stripped.substring(0, 20), LONGEST_TEXT));
        }
        return stripped;
    }

    /** Returns so many of a part. */
    public static Item of(String part, double quantity) {
        return NONE.withPart(part).withQuantity(quantity);
    }

    /** Returns a copy for this part. */
    public Item withPart(String name) {
        return new Item(name, quantity, materialDate, materialDays, attributes);
    }

    /** Returns a copy for so many. */
    public Item withQuantity(double count) {
        return withQuantity(OptionalDouble.of(count));
    }

    /** Returns a copy for so many, or for an unknown quantity. */
    public Item withQuantity(OptionalDouble count) {
        return new Item(part, count, materialDate, materialDays, attributes);
    }

    /** Returns a copy whose material arrives on this day. */
    public Item withMaterialDate(LocalDate day) {
        return withMaterialDate(Optional.of(day));
    }

    /** Returns a copy with this material date, or with none. */
    public Item withMaterialDate(Optional<LocalDate> day) {
        return new Item(part, quantity, day, materialDays, attributes);
    }

    /** Returns a copy whose material comes so many working days after the order is placed. */
    public Item withMaterialDays(double days) {
        return withMaterialDays(OptionalDouble.of(days));
    }

    /** Returns a copy with this lead time for the material, or with none. */
    public Item withMaterialDays(OptionalDouble days) {
        return new Item(part, quantity, materialDate, days, attributes);
    }

    /** Returns a copy with one attribute set, or removed by an empty value. */
    public Item withAttribute(String name, String value) {
        SortedMap<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(attributes);
        all.put(name.strip(), value);
        all.values().removeIf(String::isBlank);
        return withAttributes(all);
    }

    /** Returns a copy with these attributes in place of its own. */
    public Item withAttributes(Map<String, String> all) {
        return new Item(part, quantity, materialDate, materialDays, all);
    }
}
