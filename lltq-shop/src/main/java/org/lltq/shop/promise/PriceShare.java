package org.lltq.shop.promise;

import org.lltq.api.CustomerClass;
import org.lltq.api.Shop;
import org.lltq.shop.orders.Inquiry;

/**
 * What an order pays for an hour, as a share of what its class usually does. The price is judged as that of a large lot, without
 * its set-up. At one price a piece the share is then the same for every quantity, so a small lot never gets the later date.
 */
final class PriceShare {
    /** Leaving out the set-up flatters a small lot, so an order counts as dear only above this multiple of the usual price. */
    private static final double CLEARLY_DEAR = 3;

    private PriceShare() {}

    static double of(
            Inquiry inquiry, InquiryTerms terms, CustomerClass customer, CompletionForecast forecast, ShopState state) {
        double margins = inquiry.margin().orElse(customer.margin()) / customer.margin();
        if (inquiry.price().isEmpty()) {
            return margins;
        }
        Shop shop = state.layout().shop();
        double price = inquiry.price().getAsDouble();
        double hours = forecast.isEstimated() && inquiry.lineItems().isEmpty()
                ? state.learned().work().hoursInLargeLot(inquiry.item(), price)
                : forecast.route.hours() - terms.setUpHours();
        double usual = customer.revenue() * hours * shop.workflow().overrun() / shop.hoursPerUnit();
        double share = usual > 1e-9 ? margins * price / usual : 1;
        return Math.max(Math.min(1, share), share / CLEARLY_DEAR);
    }
}
