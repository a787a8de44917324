package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldType;
import org.lltq.io.field.OrderFields;

/** Takes each plain field of {@link OrderFields} through the desk, so that a new one needs no test of its own for this. */
class OrderFieldsTest extends RunningDesk {
    private static final Map<FieldType<?>, List<String>> SAMPLES = Map.of(
            FieldType.NAME,
            List.of("A-1", "B-2"),
            FieldType.NOTE,
            List.of("A-1", "B-2"),
            FieldType.NUMBER,
            List.of("2.5", "3.5"),
            FieldType.DATE,
            List.of("2027-03-15", "2027-03-16"));

    static Stream<Named<Field<?, ?>>> plainFields() {
        return Stream.of(OrderFields.ITEM, OrderFields.ORDER)
                .<Field<?, ?>>flatMap(table -> table.with(Field.Use.COLUMN).stream())
                .map(field -> Named.of(field.name(), field));
    }

    @ParameterizedTest
    @MethodSource("plainFields")
    void aFieldIsImportedChangedStoredAndExported(Field<?, ?> field) throws Exception {
        String key = field.routeName();
        String first = SAMPLES.get(field.type()).get(0);
        String second = SAMPLES.get(field.type()).get(1);
        String log = "id,requested,size,outcome," + field.name() + "\nQ1,2027-02-22,8,open,";
        importing(log + second);
        importing(log + first);
        assertThat(get("quotes/1").get(key).asText()).isEqualTo(first);

        patch("quotes/1", "{'%s': '%s'}".formatted(key, second));
        restart("2027-03-01");
        assertThat(importing(log + first).get("differing").asInt())
                .as("a file leaves what was typed")
                .isOne();
        assertThat(get("quotes/1").get(key).asText()).isEqualTo(second);
        assertThat(get("quotes/1/history").at("/history/2/words").asText()).matches("[A-Z].* changed from .*");
        assertThat(send("GET", "/api/export", "").body()).contains("," + field.name(), "," + second);

        assertThat(patch("quotes/1", "{'%s': null}".formatted(key)).get(key).isNull())
                .isTrue();
        assertThat(post("quotes", "{'size': '8h', 'customer': 'oem', '%s': '%s'}".formatted(key, first))
                        .get(key)
                        .asText())
                .isEqualTo(first);
    }
}
