package org.lltq.shop.floor;

import java.util.function.DoubleBinaryOperator;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.engine.model.Equations;

/** How a history of lateness becomes a reputation: the paper's tardiness index, in working days. */
public record ReputationRule(DoubleBinaryOperator next, double negligible) {

    /** Follows a scenario's own equation, which caps the index at the worst that its grid holds. */
    public static ReputationRule of(Scenario scenario) {
        Shop shop = scenario.shop().orElseThrow();
        Equations equations = new Equations(scenario);
        return new ReputationRule(
                (days, late) -> shop.days(equations.nextReputation(shop.units(days), shop.units(late))),
                shop.days(1e-9));
    }

    /** Smooths without a cap. A fit uses this, since it chooses the grid afterwards. */
    public static ReputationRule smoothedBy(double smoothing) {
        // No customer feels a millionth of a day, and the fit would chase it with an endless sensitivity.
        return new ReputationRule((days, late) -> ModelEquations.smoothed(smoothing, days, late), 1e-6);
    }

    /** Returns the index before the first order, and after each. */
    public double[] trace(double[] daysLate) {
        double[] after = new double[daysLate.length + 1];
        for (int at = 0; at < daysLate.length; at++) {
            double index = next.applyAsDouble(after[at], daysLate[at]);
            after[at + 1] = index < negligible ? 0 : index;
        }
        return after;
    }
}
