package org.lltq.shop.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @ParameterizedTest
    @CsvSource({
        "10.4, 0.84, 96, AGREES",
        "10, 0.7, 100, ROUGH",
        "10, 0.8, 90, ROUGH",
        "10, 0.6, 100, FAILS",
        "12, 0.8, 100, FAILS"
    })
    void theWidestGapDecidesAndAnUnknownFigureIsNone(double lead, double kept, double revenue, Check.Verdict verdict) {
        Check check = new Check(new Figures(10, Double.NaN, 0.8, 100, 40), new Figures(lead, 0.4, kept, revenue, 40));
        assertThat(check.verdict()).isEqualTo(verdict);
    }
}
