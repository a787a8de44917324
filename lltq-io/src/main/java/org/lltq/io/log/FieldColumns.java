package org.lltq.io.log;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldTable;
import org.lltq.io.text.ItemText;

/** Reads the columns of a {@link FieldTable}'s fields, each by the role that has the field's name. */
final class FieldColumns<H> {
    private final Map<ColumnRole, Field<H, ?>> fields = new EnumMap<>(ColumnRole.class);
    private final RoleColumns columns;
    private final DateColumns dates;
    private final NumberColumns numbers;

    FieldColumns(FieldTable<H> table, RoleColumns columns, DateColumns dates, NumberColumns numbers) {
        this.columns = columns;
        this.dates = dates;
        this.numbers = numbers;
        for (Field<H, ?> field : table.with(Field.Use.COLUMN)) {
            fields.put(
                    ColumnRole.named(field.name())
                            .orElseThrow(() -> new IllegalStateException("ColumnRole lacks " + field.name())),
                    field);
        }
        fields.keySet().removeIf(role -> !columns.has(role));
    }

    /** A cell that cannot be used only leaves its field empty, since the row's dates are worth more. */
    H read(H blank, int row, RowTally tally) {
        H holder = blank;
        for (Map.Entry<ColumnRole, Field<H, ?>> column : fields.entrySet()) {
            try {
                Object value = value(column.getKey(), row);
                holder = value == null ? holder : column.getValue().withValue(holder, value);
            } catch (BadRow | InvalidInputException unusable) {
                tally.unusable(column.getKey(), row);
            }
        }
        return holder;
    }

    private @Nullable Object value(ColumnRole role, int row) throws BadRow {
        if (ColumnRole.DATES.contains(role)) {
            LocalDateTime moment = dates.read(role, row);
            return moment == null ? null : moment.toLocalDate();
        }
        if (ColumnRole.NUMBERS.contains(role)) {
            double number = numbers.read(role, row);
            return Double.isNaN(number) || role == ColumnRole.QUANTITY && number <= 0 ? null : number;
        }
        return ItemText.cut(columns.cell(role, row));
    }
}
