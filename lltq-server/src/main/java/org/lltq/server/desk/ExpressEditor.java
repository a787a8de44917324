package org.lltq.server.desk;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.server.book.QuoteOption;
import org.lltq.shop.promise.Express;
import org.lltq.shop.promise.InquiryAppraisal;

/** Keeps the express option of a quote in step with its usual terms. */
record ExpressEditor(Desk desk, EntryDraft draft) {
    /** Replaces any express option by the one that can be offered today, and warns if that takes one away. */
    void offer(InquiryAppraisal appraisal) {
        draft.settleOptions();
        QuoteOption own =
                draft.entry().ownOption().filter(usual -> !usual.isExpress()).orElse(null);
        if (own == null) {
            return;
        }
        Optional<QuoteOption> express = Optional.of(own.promiseDate())
                .filter(appraisal::isWithinReach)
                .flatMap(date -> appraisal.express(appraisal.offerBy(date)).offer())
                .map(offer -> new QuoteOption(
                                own.quantity(),
                                own.price(),
                                offer.promiseDate(),
                                offer.orderBy(),
                                OptionalDouble.of(offer.onTimeProbability()))
                        .expressFor(own, offer.surcharge()));
        if (express.isEmpty() && draft.entry().express().isPresent()) {
            draft.warn(Message.of("expressWithdrawn"));
        }
        set(express);
    }

    /** Gives the express option the shop's share of a new price. A surcharge that the cost of the rush had raised does not fall. */
    void reprice(double earlierPrice) {
        draft.settleOptions();
        QuoteOption own = draft.entry().ownOption().orElseThrow();
        Scenario scenario = desk.quoter().scenario();
        draft.entry()
                .express()
                .filter(express -> !own.isExpress() && own.price().isPresent())
                .ifPresent(express -> {
                    double held = express.surcharge().orElseThrow();
                    double cost = held > Express.share(scenario, earlierPrice) ? held : 0;
                    set(Optional.of(express.expressFor(
                            own,
                            Math.max(cost, Express.share(scenario, own.price().getAsDouble())))));
                });
    }

    /** A usual option on the very date that the express one would have makes that one pointless. */
    private void set(Optional<QuoteOption> express) {
        List<QuoteOption> usual = draft.entry().offered().others().stream()
                .filter(option -> !option.isExpress())
                .toList();
        draft.setOthers(Stream.concat(
                        usual.stream(),
                        express.stream()
                                .filter(rush -> usual.stream()
                                        .noneMatch(option -> option.quantity().equals(rush.quantity())
                                                && !option.promiseDate().isAfter(rush.promiseDate()))))
                .toList());
    }
}
