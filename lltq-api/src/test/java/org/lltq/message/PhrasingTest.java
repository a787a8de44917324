package org.lltq.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhrasingTest {
    @Test
    void argumentsAreWordedByTheirBraces() {
        assertThat(Message.of("takesLonger", "part", "a\tb", 1.0))
                .hasToString("Orders with part 'a b' take about 1 working day longer.");
        assertThat(Message.of("takesWork", 0.1 + 0.2))
                .hasToString("This order and the work ahead of it take 0.3 working days.");
        assertThat(Message.of("notWorthTheRisk", 0.899).toString()).contains("only 89% of");
        assertThat(Message.of("andMore", List.of(1e15, Double.NaN), 2)).hasToString("1000000000000000, NaN and 2 more");
    }

    @Test
    void aPlaceIsSaidOnce() {
        Message cell = Message.verbatim("x").at("log.csv", 2);
        Message both = Message.of("orderWithoutId", Message.of("orderWithoutId", cell));

        assertThat(both.at(cell)).hasToString("log.csv, line 2: an order (an order (x))");
        assertThat(both).hasToString("an order (an order (log.csv, line 2: x))");
    }

    @Test
    void aUsersTextIsNeverTakenForAPattern() {
        assertThat(Message.of("orderById", "{}", "{#x}")).hasToString("id {} ({#x})");
        assertThat(Message.of("noWeights").toString()).endsWith("as in {1: 4, 2: 5}");
    }

    @Test
    void aReaderWordsSettingsDatesAndPlacesInNestedMessagesToo() {
        Phrasing reader = new Phrasing() {
            @Override
            public String of(LocalDate date) {
                return "day " + date.getDayOfMonth();
            }

            @Override
            public String of(Setting setting) {
                return "the field";
            }

            @Override
            public boolean namesFiles() {
                return false;
            }
        };
        Message message = Message.of(
                        "outOfRange", Setting.of("a.b"), 1, Message.of("exactly", LocalDate.of(2027, 3, 9)))
                .at("shop.yaml", 4);

        assertThat(message).hasToString("shop.yaml, line 4: a.b is 1; it must be 2027-03-09");
        assertThat(reader.of(message)).isEqualTo("line 4: the field is 1; it must be day 9");
    }
}
