package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.Note;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Planner;
import org.lltq.shop.Specs;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Promise;

/** A wish that cannot be met is answered with the reason, and with the earliest wish that can. */
class WishRefusedTest {
    private static final Solution SHOP = Engine.create()
            .solve(Specs.scenario(Workflow.PLAIN).serviceLevel(0.9).build());
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

    private static Promise wishing(Item item, LocalDate wish) {
        return Planner.of(SHOP)
                .promise(Inquiry.of(Operation.of(40)).withItem(item).withWish(wish), TODAY);
    }

    private static List<String> refusals(Promise promise) {
        return promise.notes().stream()
                .filter(note -> note.code().equals("wishRefused"))
                .map(Note::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2027-02-26, , leaves no time",
        "2027-03-03, , only a 0% chance",
        "2027-03-10, 2027-03-15, material only comes on 2027-03-15"
    })
    void theEarliestDateThatIsNamedIsMetWhenWishedFor(LocalDate wish, LocalDate material, String cause) {
        Item item = material == null ? Item.NONE : Item.NONE.withMaterialDate(material);
        Promise refused = wishing(item, wish);
        LocalDate earliest = refused.earliestSafe();

        assertThat(refusals(refused)).singleElement().asString().contains(cause).endsWith(earliest + ".");
        assertThat(refusals(wishing(item, earliest))).isEmpty();
        assertThat(refusals(wishing(item, earliest.minusDays(1)))).hasSize(1);
    }
}
