package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class BrowserIT extends Browsing {
    private String askFor(String hours) {
        open("quote", "Quote");
        type("#work .hours", hours, Keys.ENTER);
        read("#promise", "Promise");
        return valueOf("input[name=date]:checked");
    }

    @Test
    void quotesWinsAndDeliversLate() throws Exception {
        visit("book");
        find("#book-empty");
        String first = askFor("40");
        press("#more-terms summary");
        type("#reference", MARKUP);
        press("#record");
        read("#quote-status", "Recorded " + MARKUP);
        open("book", "Book");
        assertThat(find("#orders td").getText()).isEqualTo(MARKUP);
        press("#won-1");
        read("#book-status", "is won");
        assertThat(askFor("40")).isGreaterThan(first);
        press("#profit summary");
        browser.executeScript("arguments[0].scrollIntoView()", find("#curve canvas"));
        new Actions(browser).moveToElement(find("#curve"), 150, 0).click().perform();
        read("#reason", "Picked by hand");
        moveTo(LocalDate.parse(first).plusWeeks(2).toString());
        open("book", "Book");
        press("#delivered-1");
        read("#orders", "10 days late");
        open("floor", "Floor");
        assertThat(read("#reputation", "1.5")).isEqualTo("1.5 days");
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        requestsFail = true;
        server.close();
        read("#connection.error", "cannot be reached");
    }

    @Test
    void aPartIsQuotedWithoutHoursAndChanged() throws Exception {
        openJobShop();
        post("quotes", """
                {"customer": "oem", "part": "Pin", "attributes": {"finish": "zinc", "%s": 3},
                 "operations": [{"workCentre": "mill", "size": "4h"}, {"workCentre": "plating", "size": "9d"}]}
                """.formatted(MARKUP));
        visit("quote");
        type("#item-part", MARKUP);
        type("#quantity", "40");
        press("#more-item summary");
        type("#attribute-1", "paint", Keys.ENTER);
        find("#promise");
        look("quote-part");
        press("#record");
        read("#quote-status", "40 × " + MARKUP);
        assertThat(get("quotes/2").get("operations")).isEmpty();
        open("book", "Book");
        read("#orders", "finish: paint");
        look("book-parts");
        press("#link-1");
        read("#shown-part", "Pin");
        type("#item-part", Keys.BACK_SPACE);
        type("#work .row:nth-child(2) .hours", "12", Keys.ENTER);
        read("#history", "plating 9 d to mill 4 h + plating 12 d. Part removed.");
        look("order-part");
    }

    @Test
    void aShopWithNoLogIsSetUpBehindAToken() throws Exception {
        openNewDesk("open-sesame", "2027-03-01");
        requestsFail = true;
        browser.get(server.url());
        type("#token", "wrong", Keys.ENTER);
        read("#connection", "wrong");
        type("#token", "open-sesame", Keys.ENTER);
        press("#no-log");
        type("#shop-title", "Brackets");
        Map.of("#inquiriesPerWeek", "10", "#winRate", "50", "#usualHours", "6", "#usualLeadDays", "10")
                .forEach(this::type);
        type("#pricePerHour", "80");
        press("#next");
        press("#start");
        assertThat(askFor("6")).isGreaterThan("2027-03-01");
        read("#shop-name", "Brackets");
        open("settings", "Settings");
        assertThat(find("#service-level").getDomProperty("placeholder")).isEqualTo("90");
    }

    @Test
    void aCustomerAtRiskIsListedAndGivenAServiceLevel() throws Exception {
        importing("""
 id,customer,requested,promised,delivered,size,price
 1,Brandt,2026-11-02,2026-11-09,2026-11-06,4,500
 2,Brandt,2026-11-16,2026-11-23,2026-11-26,4,700
 3,Brandt,2026-11-30,2026-12-07,2026-12-10,4,300
 4,Acme,2027-01-04,2027-01-11,2027-01-08,4,900
 """);
        visit("customers");
        assertThat(read("#at-risk", "Brandt"))
                .contains("kept 1 of 3", "usually orders every 10", "1,500")
                .doesNotContain("Acme");
        press("#at-risk button");
        type("#customer-level", "98");
        look("customers-at-risk");
        press("#save");
        read("#customers", "at least 98% sure");
    }

    @Test
    void aDoubleClickActsOnceAndAnAnswerOnShowFollowsTheBook() throws Exception {
        quote("8h");
        visit("order/1");
        new Actions(browser).click(find("#mark-won")).pause(250).click().perform();
        find("#mark-delivered");
        String seen = askFor("8");
        assertThat(get("quotes/1").get("status").asText()).isEqualTo("won");
        patch("state", "{'backlog': '120h'}");
        read("#quote-status.warning", "The book has changed");
        assertThat(valueOf("input[name=date]:checked")).isGreaterThan(seen);
    }
}
