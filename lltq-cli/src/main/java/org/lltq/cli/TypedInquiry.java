package org.lltq.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.io.text.Units;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.PromiseView;
import org.lltq.report.result.QuoteView;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.ShopState;

/**
 * One request as it was typed, on the command line or in a sheet. An empty amount was not given.
 *
 * @param work each step's work centre, which may be empty, and size
 */
record TypedInquiry(
        String customer,
        List<Map.Entry<String, String>> work,
        Item item,
        OptionalDouble price,
        OptionalDouble margin,
        String backlog,
        String reputation,
        Optional<LocalDate> wished) {
    private Optional<String> named() {
        return customer.isEmpty() ? Optional.empty() : Optional.of(customer);
    }

    void requireState() {
        if (backlog.isEmpty() || reputation.isEmpty()) {
            throw Refusal.of(
                    Message.of("stateFlagMissing", Setting.of(backlog.isEmpty() ? "--backlog" : "--reputation")));
        }
    }

    QuoteView inModelUnits(Solution solution) {
        double size = 0;
        for (Map.Entry<String, String> step : work) {
            size += Units.NONE.atLeastZero("size", step.getValue());
        }
        return new QuoteView(
                solution.quote(new State(
                        named(),
                        size,
                        Units.NONE.atLeastZero("backlog", backlog),
                        Units.NONE.atLeastZero("reputation", reputation))),
                solution.scenario());
    }

    PromiseView dated(Solution solution, OrderLedger ledger, LocalDate day) {
        Shop shop = solution.scenario().shop().orElseThrow();
        WorkParser hours = new WorkParser(shop);
        Inquiry inquiry = new Inquiry(
                work.stream()
                        .filter(step ->
                                !step.getKey().isEmpty() || !step.getValue().isEmpty())
                        .map(step -> hours.operation(step.getKey(), step.getValue()))
                        .toList(),
                named(),
                price,
                margin,
                item,
                wished,
                List.of());
        ShopState shopState = ledger.on(day, hours.backlog(backlog));
        return new PromiseView(InquiryAppraisal.ofNamed(
                solution,
                shopState,
                inquiry,
                reputation.isEmpty()
                        ? InquiryTerms.NONE
                        : InquiryTerms.NONE.atReputation(
                                shop.days(Units.of(solution.scenario()).atLeastZero("reputation", reputation)))));
    }
}
