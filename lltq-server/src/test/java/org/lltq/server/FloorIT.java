package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Running a floor on which one promise is at risk. */
class FloorIT extends Browsing {
    @BeforeEach
    void openTheFloor() throws Exception {
        openJobShop();
        String work = "'part': '" + PART + "', 'operations': [{'workCentre': 'saw', 'size': '30h'}]";
        mark(order("RFQ-1", work + ", 'promiseDate': '2027-03-02'"), "won");
        mark(order("Urgent", work), "won");
        visit("floor");
        read("#risky", "RFQ-1");
    }

    @Test
    void aBreakdownIsTriedAndOvertimeIsEntered() throws Exception {
        look("floor");
        set("#hours-from", "2027-03-02");
        set("#hours-to", "2027-03-12");
        set("#hours-centre", "saw");
        type("#hours-worked", "0", Keys.ENTER);
        read("dialog", "breaks");
        look("breakdown");
        press("#dismiss");
        assertThat(get("floor").get("exceptions")).isEmpty();
        type("#hours-worked", "12", Keys.ENTER);
        press("#confirm");
        read("main", "Mon 8 Mar 2027 to Fri 12 Mar 2027: saw, 12 h");
    }

    @Test
    void aMachineIsDownAndASupplierIsLate() throws Exception {
        set("#hours-from", "2027-03-03");
        set("#hours-centre", "mill");
        set("#hours-what", "machines");
        type("#hours-worked", "1", Keys.ENTER);
        press("#confirm");
        read("main", "mill, only 2 machines running");
        set("#hours-centre", "plating");
        type("#hours-worked", "5", Keys.ENTER);
        press("#confirm");
        read("main", "plating, 5 working days late");
        look("floor-parts");
    }

    @Test
    void theWorkIsCountedAndAPromiseIsMoved() throws Exception {
        type("#counted", "300", Keys.ENTER);
        press("#confirm");
        read("#backlog", "300 h");
        press("#risky #link-1");
        read("main", "At risk");
        press("#repromise");
        read("#letter", "We are sorry");
        look("letter-new-date");
        assertThat(printed("letter-new-date"))
                .contains("New date for order", "RFQ-1")
                .doesNotContain("Order by", "Print");
        press("#copy");
        read("#letter-status", "cop");
        visit("order/1");
        read("#history", "The letter with the new date");
    }

    @Test
    void aCountIsUndoneAndAPastBreakdownIsRemoved() throws Exception {
        post("exceptions", "{'date': '2027-02-24', 'hours': 0}");
        patch("state", "{'backlog': '530h'}");
        read("#changes", "530 h");
        press("#changes button");
        read("dialog", "530 h");
        press("#confirm");
        read("#backlog", "60 h");
        press("#past-hours summary");
        press("#remove-past-0");
        press("#confirm");
        read("#changes", "Removed for the whole shop");
    }

    @Test
    void believedWorkIsPutBackAndTickedOffOnTheSheet() throws Exception {
        patch("quotes/1", "{'promiseDate': '2027-03-31'}");
        moveTo("2027-03-08");
        visit("queues");
        read("#believed", "RFQ-1");
        look("queues-believed");
        assertThat(printed("queues-believed"))
                .contains("Believed done", "Under way")
                .doesNotContain("Put it back");
        press("#put-back-0");
        read("#queue-0", "RFQ-1");
        press("#queue-0-done-1");
        read("#queues-status", "RFQ-1: operation 1 is ticked off");
    }

    @Test
    void anOrderIsPutOnHold() throws Exception {
        press("#risky #link-1");
        press("#hold");
        read("h1", "On hold");
        visit("floor");
        read("#on-hold", "RFQ-1");
        look("floor-on-hold");
    }

    @Test
    void anOrderIsPutFirstInThePrintedQueue() throws Exception {
        press("#link-2");
        press("#rush");
        read("#effects", "Urgent");
        look("rush");
        press("#confirm");
        read("#rush", "No longer first");
        browser.navigate().back();
        open("queues", "What to run next");
        read("main", PART);
        look("queues");
        assertThat(printed("queues")).contains("1. Urgent", "2. RFQ-1").doesNotContain("Settings");
    }
}
