package org.lltq.heuristics.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.api.spi.QuotingRule;

class RulesTest {
    private static Scenario scenario(double alpha, double gamma, double xi) {
        return Scenario.builder()
                .orderSize(Distribution.geometric(0.145, 1, 20))
                .interarrival(Distribution.constant(1))
                .backlog(20)
                .leadTime(1, 20)
                .reputation(alpha, 20, 0.5)
                .customer(
                        CustomerClass.named("all").withSensitivities(xi, gamma).withPrices(2, 1))
                .discount(0.95)
                .horizon(1)
                .build();
    }

    @Test
    void theRegressionAtTheMeanReputationHasNoInteractions() {
        double byHand = 12.556811 + 1.139498 + 2.704855 - 1.4589 + 0.29977445 - 0.731921 - 1.123183;
        assertThat(new RegressionRule().leadTime(scenario(0.5, 0.5, 0.05), State.of(10, 5, 10), 0))
                .isCloseTo(byHand, within(1e-9));
    }

    @Test
    void theRegressionWarnsOnlyOutsideItsRange() {
        assertThat(new RegressionRule().warning(scenario(0.3, 0.8, 0.005))).isEmpty();
        assertThat(new RegressionRule().warning(scenario(0.1, 0.8, 0.005)).orElseThrow())
                .endsWith(": reputation.smoothing (0.3 to 0.8)");
    }

    @Test
    void everyRuleCanBeTunedFromTheShortestLeadTimeToTheLongest() {
        Scenario scenario = scenario(0.5, 0.5, 0.05);
        for (QuotingRule rule :
                List.of(new ConstantRule(), new SlackRule(), new TotalWorkRule(), new CapableToPromiseRule())) {
            List<Double> parameters = rule.parameters(scenario);
            assertThat(parameters).isSorted().doesNotHaveDuplicates();
            assertThat(rule.leadTime(scenario, State.of(20, 0, 0), parameters.get(0)))
                    .isLessThanOrEqualTo(1);
            assertThat(rule.leadTime(scenario, State.of(1, 0, 0), parameters.get(parameters.size() - 1)))
                    .isGreaterThanOrEqualTo(20);
        }
    }
}
