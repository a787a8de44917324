package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lltq.connectors.odoo.OdooStandIn;

/** A planner sets the desk up from an ERP, without a spreadsheet or a terminal. */
class ErpSetUpIT extends Browsing {
    @Test
    void fromAnErpToAWrittenDate() throws Exception {
        try (OdooStandIn odoo = new OdooStandIn()) {
            openNewDesk(null, "2027-03-01");
            requestsFail = true;
            odoo.history(400, 400);
            long id = odoo.quotation("P1", 3);
            odoo.write("sale.order", id, "partner_id", List.of(1, MARKUP));
            odoo.write("sale.order", odoo.quotation(MARKUP, 1), "name", MARKUP, "state", MARKUP);
            odoo.confirm(odoo.quotation(MARKUP, 1));
            browser.get(server.url());
            press("#from-erp");
            set("#erp-kind", "odoo");
            type("#erp-url", odoo.url());
            type("#erp-database", "shop");
            type("#erp-secret", "wrong");
            type("#erp-hours", "2");
            press("#erp-writes");
            press("#erp-products-add");
            type("#erp-products [type=text]", "P1");
            type("#erp-products [type=number]", "4");
            press("#next");
            read("#set-up-status", "refused the API key");
            look("set-up-erp");
            type("#erp-secret", OdooStandIn.KEY);
            press("#next");
            read("main", "Found 402 quotes");
            type("#shop-title", "Synthetic");
            press("#next");
            read("#backtest", "Your own promises");
            press("#start");
            read("#erp-brief", "check 1 order");
            press("#erp-brief");
            read("#erp-problems", MARKUP);
            look("erp");
            JsonNode quote = get("quotes?reference=S401").at("/quotes/0");
            assertThat(quote.get("sizeHours").asDouble()).isEqualTo(4);
            assertThat(odoo.read("sale.order", id).get("commitment_date").asText())
                    .startsWith(quote.get("promiseDate").asText());
            assertThat(get("quotes?limit=500").get("quotes")).hasSize(402);
            odoo.intercept((call, body, proceed) -> OdooStandIn.Reply.error(500, "Error", MARKUP));
            press("#erp-pass");
            read("#erp-error", MARKUP);
            read("#erp-brief", "failed");
            look("erp-failed");
            assertThat(browser.getPageSource()).doesNotContain(OdooStandIn.KEY);
        }
    }
}
