package org.lltq.io.result;

import java.time.LocalDate;
import java.util.List;
import org.lltq.api.InvalidInputException;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Offer;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;

/** What meeting a customer's wished date would cost, and how likely it is to hold. */
public record WishView(QuoteView view, LocalDate wished, Offer offer) {
    /** Takes the longest lead time whose promise is no later than the wish. */
    public static WishView of(Solution solution, QuoteView view, LocalDate wished) {
        Shop shop = solution.scenario().shop().orElseThrow();
        LocalDate on = view.on().orElseThrow();
        if (wished.isBefore(shop.promiseDate(on, 0)) || wished.isAfter(on.plusYears(10))) {
            throw new InvalidInputException(
                    "by",
                    "the wished date is " + wished + "; it must be from " + shop.promiseDate(on, 0)
                            + ", the first working day, to ten years on");
        }
        int longest = (int) (shop.units(shop.workingDaysBetween(on, wished)) + 1e-9);
        LeadTimeGrid grid = solution.scenario().leadTime();
        int onGrid = grid.at(Math.max(0, grid.indexAtLeast(longest + 1) - (grid.longest() > longest ? 1 : 0)));
        return new WishView(
                view,
                wished,
                solution.offer(
                        view.quote().state(),
                        onGrid <= longest && shop.wholeDays(onGrid) == shop.wholeDays(longest) ? onGrid : longest));
    }

    private boolean isMet() {
        return view.quote().leadTime().orElse(Integer.MAX_VALUE) <= offer.leadTime();
    }

    private double cost() {
        return isMet() ? 0 : 0 - view.against(offer).gain();
    }

    public Json json() {
        return Json.of("date", wished)
                .with("alreadyMet", isMet())
                .with("cost", cost())
                .withAll(view.alternative(offer));
    }

    public String text() {
        String verdict = isMet()
                ? "The promise already meets " + wished + "."
                : "Meeting " + wished + " would cost " + Numbers.fixed(cost(), Numbers.decimalsFor(cost()))
                        + " in expected profit.";
        return "\n" + verdict + " That date would hold with a chance of " + Numbers.percent(offer.onTimeProbability())
                + ".\n" + view.table(List.of(offer));
    }
}
