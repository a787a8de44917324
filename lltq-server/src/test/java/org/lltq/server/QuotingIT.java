package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** From an inquiry to the quote that its customer sees. */
class QuotingIT extends Browsing {
    @BeforeEach
    void setUpWithAPartAndACustomer() throws Exception {
        openNewDesk(null, "2027-03-01");
        call(200, "PUT", "settings", """
                {'settings': {'name': 'Präzision %s', 'cutOff': '15:00',
                  'workCentres': [{'name': 'saw'}, {'name': 'mill', 'machines': 3}],
                  'sketch': {'inquiriesPerWeek': 10, 'winRate': 0.5, 'usualHours': 12, 'usualLeadDays': 15, 'pricePerHour': 80}}}
                """.formatted(MARKUP));
        call(
                200,
                "PUT",
                "parts",
                "{'name': '" + PART + "', 'operations': [{'workCentre': 'mill', 'hoursPerPiece': 0.1}]}");
        call(
                200,
                "PUT",
                "customers",
                "{'name': '" + CUSTOMER + "', 'transitDays': 2, 'promised': 'arrival', 'deliveryDays': ['thursday']}");
    }

    @Test
    void twoLinesAreQuotedWithAChoiceOfDatesAndPrinted() throws Exception {
        mark(order("Earlier", "'part': '" + PART + "', 'quantity': 5"), "won");
        visit("quote");
        type("#customer-name", "mül");
        until("#customer-name-options option", option -> CUSTOMER.equals(option.getDomProperty("value")));
        type("#customer-name", CUSTOMER);
        read("#customer-record", "takes deliveries Thu");
        type("#item-part", PART);
        type("#quantity", "40");
        type("#price", "2400");
        read("#repeats", "Last orders of " + PART);
        press("#line-add");
        type("#item-part-2", "P-119");
        open("floor", "Floor");
        open("quote", "Quote");
        type("#quantity-2", "10");
        type("#price-2", "900");
        press("#more-terms summary");
        call(200, "PUT", "today", "{'today': '2027-03-02', 'time': '16:00'}");
        until("#valid-until", field -> "2027-04-01".equals(field.getDomProperty("value")));
        type("#note", "Our secret");
        type("#reference", "RFQ-9", Keys.ENTER);
        read("#promise", "arrival on Thu");
        read("#answer", "past the cut-off");
        press("#also-offer summary");
        press("#also-offer label:last-child input");
        look("quote-lines");
        press("#record");
        press("#send");
        assertThat(read("#letter", "RFQ-9"))
                .contains("Präzision " + MARKUP, CUSTOMER, PART, "P-119", "3,300.00", "day of arrival")
                .doesNotContain("secret", "%");
        assertThat(browser.findElements(By.cssSelector("#letter-dates tbody tr")))
                .hasSize(2);
        press("#copy");
        assertThat(valueOf("#letter-text"))
                .isEqualTo(get("quotes/2/letter").get("text").asText());
        look("letter");
        assertThat(printed("letter")).contains("Order by").doesNotContain("Floor", "Copy");
    }

    @Test
    void severalQuantitiesAreQuotedAndAnotherGetsAFreshDate() throws Exception {
        visit("quote");
        type("#item-part", PART);
        type("#quantity", "10, 100, 1,000", Keys.ENTER);
        read("#by-quantity", "1,000");
        look("quote-quantities");
        press("#record");
        press("#send");
        read("#letter-dates", "1,000");
        look("letter-quantities");
        press(".head a[href^='#order']");
        type("#quantity", "900", Keys.ENTER);
        read("#order-status.warning", "no longer holds");
        read("#chance-today", " on time");
        look("order-open");
        press("#fresh-date");
        read("main", "still the date");
    }

    @Test
    void aWishedDateThatWillBeMissedIsRecordedAfterAWarning() throws Exception {
        visit("quote");
        press("#more-work summary");
        set("#work select", "mill");
        type("#work .hours", "60");
        press("#work-add");
        type("#work .row:last-child .hours", "4");
        type("#work .row:last-child [type=text]", MARKUP);
        press("#more-terms summary");
        set("#wished", "2027-03-04");
        type("#reference", "RFQ-1");
        type("#note", MARKUP);
        type("#price", "4200", Keys.ENTER);
        assertThat(read(".choice.bad", "Wished")).doesNotContain("surcharge");
        look("quote");
        press("#date-2027-03-04");
        read("#answer", "will probably be missed");
        press("#record");
        press("#recorded");
        read("h1", "RFQ-1");
        read("#promised", "Thu 4 Mar 2027");
    }
}
