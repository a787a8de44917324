package org.lltq.shop.promise;

import java.util.Arrays;
import java.util.List;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;

/**
 * How much an hour of each centre is worth, against one of the busiest. The model pools the centres and gives every hour
 * one price, but only a centre that is nearly as busy as the busiest turns other orders away:
 *
 * <pre>weight_c = (load_c / busiest load)²</pre>
 */
final class CentreScarcity {
    private static final int FEWEST_ORDERS = 100;

    private CentreScarcity() {}

    /** Takes the recent won orders. With too few to tell, all centres weigh the same. */
    static double[] weights(List<Job> won, ShopLayout layout) {
        double[] hours = new double[layout.size()];
        for (Job job : won.size() < FEWEST_ORDERS ? List.<Job>of() : won) {
            for (int step = 0; step < job.route().steps(); step++) {
                hours[job.route().centre(step)] += job.route().hours(step);
            }
        }
        double[] weights = new double[hours.length];
        Arrays.setAll(weights, centre -> hours[centre] == 0 ? 0 : Math.pow(hours[centre] / layout.capacity(centre), 2));
        double busiest = Arrays.stream(weights).max().orElse(0);
        return Arrays.stream(weights)
                .map(weight -> busiest > 0 ? weight / busiest : 1)
                .toArray();
    }
}
