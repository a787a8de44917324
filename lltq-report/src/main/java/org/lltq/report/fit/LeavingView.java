package org.lltq.report.fit;

import java.util.function.DoubleFunction;
import org.lltq.io.text.Json;
import org.lltq.shop.customer.Leaving;

/** How much less a customer orders after being let down. */
public final class LeavingView {
    private LeavingView() {}

    public static Json json(Leaving leaving) {
        return Json.of("estimate", leaving.rate().value())
                .with("low", leaving.rate().low())
                .with("high", leaving.rate().high());
    }

    /** Gives the share of a customer's orders that one late delivery costs at first. */
    static String text(Leaving leaving) {
        DoubleFunction<String> lost = rate -> Math.round(100 * Leaving.lossAfterOneLateOrder(rate)) + "%";
        return lost.apply(leaving.rate().value()) + " of that customer's ("
                + (leaving.isAssumed()
                        ? "mostly assumed"
                        : lost.apply(leaving.rate().low()) + " to "
                                + lost.apply(leaving.rate().high()))
                + ")";
    }
}
