package org.lltq.message;

import java.util.Optional;

/**
 * Something that a user can set, as an argument of a {@link Message}. The terminal words it as a flag, and the page as the
 * field that holds it.
 *
 * @param key as a scenario file spells it, such as {@code shop.hoursPerDay} or {@code log.dateFormat}
 * @param value with one, it is the advice to set that value
 * @param inDocument whether it was written in a document, and so is no flag even where it has one
 */
public record Setting(String key, Optional<String> value, boolean inDocument) {
    public static final Setting HOURS_PER_DAY = of("shop.hoursPerDay");
    public static final Setting HOURS_PER_PIECE = of("log.hoursPerPiece");
    public static final Setting WORK_CENTRES = of("shop.workCentres");

    public static Setting of(String key) {
        return new Setting(key, Optional.empty(), false);
    }

    public static Setting written(String key) {
        return new Setting(key, Optional.empty(), true);
    }

    public Setting to(String chosen) {
        return new Setting(key, Optional.of(chosen), inDocument);
    }

    @Override
    public String toString() {
        return Phrasing.PLAIN.of(this);
    }
}
