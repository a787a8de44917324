package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A quote for several quantities, from the inquiry to the order. */
class OptionsIT extends Browsing {
    @BeforeEach
    void typeAnInquiry() throws Exception {
        openPartsShop();
        visit("quote");
        type("#item-part", "SHAFT");
        type("#price", "400");
    }

    @Test
    void theOptionThatTheCustomerTookIsBookedAtItsOwnPrice() throws Exception {
        type("#quantity", "10, 100, 500", Keys.ENTER);
        press("#record");
        press("#recorded");
        read("#options", "20,000.00");
        press("#change-options summary");
        type("#option-rows .row:last-child [aria-label=Price]", "9000", Keys.ENTER);
        read("#options", "9,000.00");
        look("options");
        press("#send");
        read("#letter", "9,000.00");
        look("letter-options");
        assertThat(printed("letter-options"))
                .contains("10 pieces", "500 pieces", "9,000.00")
                .doesNotContain("%", "Settings");
        browser.navigate().back();
        press("#mark-won");
        find("#take-3");
        look("option-taken");
        press("#take-3");
        read("h1", "In work");

        assertThat(get("quotes/1").toString())
                .contains("\"quantity\":500.0,\"materialDate\"", "\"price\":9000.0,\"customerName\"");
    }

    @Test
    void aRiskyDateIsAskedAboutFirst() throws Exception {
        type("#quantity", "400", Keys.ENTER);
        press("#also-offer summary");
        press("#also-offer input");
        press("#record");
        read("dialog", "has only a");
        press("#confirm");
        read("#quote-status.warning", "is on the quote, though");
    }

    @Test
    void recordingAgainAfterALostReplyMakesOneQuote() throws Exception {
        type("#quantity", "10", Keys.ENTER);
        find("#record");
        browser.executeScript(
                "const real = fetch; window.fetch = async (...sent) => { const reply = await real(...sent); if (sent[0] !== 'api/quotes') return reply; window.fetch = real; throw new TypeError(); }");
        press("#record");
        read("#quote-status", "cannot be reached");
        press("#record");
        find("#recorded");

        assertThat(get("quotes").get("total").asInt()).isEqualTo(1);
    }

    @Test
    void aPartThatExistsIsNotWiped() throws Exception {
        requestsFail = true;
        visit("parts");
        press("#add");
        type("#list-name", "shaft", Keys.ENTER);
        read("dialog", "in the list already");
        press("#dismiss");

        assertThat(get("parts").at("/parts/0/operations")).hasSize(1);
    }
}
