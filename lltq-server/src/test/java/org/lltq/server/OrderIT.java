package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Changing one order, alone and beside a colleague. */
class OrderIT extends Browsing {
    private String order;

    @BeforeEach
    void openAQuote() throws Exception {
        openJobShop();
        order = order(
                "RFQ-1",
                "'price': 4200, 'operations': [{'workCentre': 'mill', 'size': '30h'}, {'workCentre': 'saw', 'size': '4h'}]");
        visit("order/1");
    }

    /** The keys go to whatever has the focus, so they are lost if a redraw takes the field or moves its caret. */
    @Test
    void typingGoesOnAcrossARedraw() throws Exception {
        type(
                "#work [type=text]",
                "Half thought",
                Keys.HOME,
                Keys.ARROW_RIGHT.toString().repeat(4));
        mark(order, "won");
        read("h1", "In work");
        new Actions(browser).sendKeys(" a", Keys.TAB, "1e").perform();
        patch(order, "{'note': 'From a colleague'}");
        read("#history", "From a colleague");
        new Actions(browser).sendKeys("1", Keys.ENTER).perform();
        read("#size", "14 h");
        assertThat(get(order).at("/operations/0/description").asText()).isEqualTo("Half a thought");
        assertThat(valueOf("#note")).isEqualTo("From a colleague");
    }

    @Test
    void aColleaguesChangeOfTheSameFieldIsPointedOut() throws Exception {
        requestsFail = true;
        type("#price", "5000");
        patch(order, "{'size': '17h', 'price': 4300}");
        read("#size", "17 h");
        press("#save");
        read("dialog", "Price changed from 4200 to 4300");
        press("#confirm");
        read("#history", "Price changed from 4300 to 5000");
    }

    @Test
    void aCancellationIsTakenBack() {
        press("#mark-won");
        read("h1", "In work");
        press("#mark-cancelled");
        read("h1", "Cancelled");
        press("#undo");
        read("dialog", "Marked cancelled");
        press("#confirm");
        read("h1", "In work");
    }

    @Test
    void aLostQuoteIsGivenAReason() {
        press("#mark-lost");
        type("#lost-reason", MARKUP, Keys.ENTER);
        read("#history", "Reason lost");
    }

    @Test
    void moreHoursAreConfirmedWhenTheyDelayOthers() throws Exception {
        mark(order, "won");
        String route = "'operations': [{'workCentre': 'mill', 'size': '40h'}, {'workCentre': 'saw', 'size': '8h'}]";
        mark(order("Behind", route), "won");
        read("h1", "In work");
        type("#work .row:last-child .hours", "64", Keys.ENTER);
        read("dialog", "What this does to your promises");
        press("#confirm");
        read("#size", "94 h");
    }

    @Test
    void workIsTickedOffAndDeliveredInPart() throws Exception {
        press("#mark-won");
        type("#note", "Half a thought");
        press("#tick-0");
        read("#history", "1 of 2 operations done");
        press("#save");
        read("#history", "Half a thought");
        type("#part", "20", Keys.ENTER);
        read("main", "20 h delivered");
        look("order");
    }

    @Test
    void eachLineHasItsOwnProgress() throws Exception {
        String line = "{'part': '" + PART + "', 'quantity': 25, 'operations': [{'workCentre': 'mill', 'size': '8h'}]}";
        mark(order("RFQ-9", "'lines': [" + line + ", " + line + "]"), "won");
        visit("order/2");
        press("#tick-1-0");
        read("#history", "1 of 2 operations done");
        set("#part-line", "2");
        type("#part", "10", Keys.ENTER);
        read("#pieces-delivered", "10 of 50");
        assertThat(column(get("quotes/2").get("lines"), "piecesDelivered")).containsExactly("0.0", "10.0");
        look("order-lines");
    }
}
