package org.lltq.shop.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeEffectTest {
    @ParameterizedTest
    @CsvSource({"quantity, 5.0, 5", "quantity, 2.5, 2.5", "quantity, 1.0E7, 10000000", "revision, 5.0, 5.0"})
    void aQuantityIsShownAsAPersonWritesItAndOtherValuesAsTheyAre(String name, String value, String shown) {
        assertThat(new AttributeEffect(name, value, AttributeEffect.Kind.KNOWN, 2).shownValue())
                .isEqualTo(shown);
    }
}
