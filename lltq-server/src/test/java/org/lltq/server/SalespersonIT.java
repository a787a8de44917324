package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** From a spreadsheet of parts and customers to a printed quote, and on to the floor. */
class SalespersonIT extends Browsing {
    private static final String CUSTOMER = "Müller " + MARKUP;
    private static final String PART = "Flange " + MARKUP;
    private static final int CUSTOMERS = 60;

    private LocalDate monday;

    @Test
    void fromPartsAndCustomersToAPrintedQuote() throws Exception {
        setUp();
        keepTheLists();
        quoteTwoLines();
        String order = "quotes/" + get("quotes?reference=RFQ-9").at("/quotes/0/id");
        printIt(order);
        quoteSeveralQuantitiesAndLoseIt();
        winAndMake(order);
        runTheFloor();
        importAndRename(order);
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private void setUp() throws Exception {
        List<String> rows = Files.readAllLines(Path.of("..", "examples/parts-shop/synthetic-orders.csv"));
        monday = rows.stream()
                .skip(1)
                .map(row -> LocalDate.parse(row.split(",")[1]))
                .max(LocalDate::compareTo)
                .orElseThrow()
                .with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        Path sheet = Files.write(
                folder.resolve("orders.csv"),
                IntStream.range(0, rows.size())
                        .mapToObj(at ->
                                (at == 0 ? "Customer" : at % CUSTOMERS == 0 ? CUSTOMER : "Works " + at % CUSTOMERS)
                                        + "," + rows.get(at).replace("P-104", PART))
                        .toList());
        openNewDesk(null, monday);
        browser.get(server.url());
        find("#file").sendKeys(sheet.toString());
        read("#reading", "found");
        press("#next");
        type("#shop-title", "Präzision " + MARKUP);
        for (String centre : List.of("lathe", "mill", "plating")) {
            press("#centres-add");
            type("#centres .row:last-child [type=text]", centre);
        }
        type("#centres .row:nth-child(2) [type=number]", "3");
        set("#centres .row:last-child select", "out");
        set("#cut-off", "15:00");
        press("#next");
        read("main", "No date is recommended with less than a 70% chance");
        press("#start");
        find("#item-part");
        look("quote-empty");
    }

    private void keepTheLists() throws Exception {
        open("parts", "Parts");
        type("#search", "flange");
        read("#total", "1 part");
        press("#parts .link");
        press("#part-steps-add");
        set("#part-steps select", "mill");
        type("#part-steps [aria-label^=Set-up]", "2");
        type("#part-steps [aria-label^=Minutes]", "30");
        press("#part-steps-add");
        set("#part-steps .row:last-child select", "plating");
        type("#part-description", MARKUP);
        type("#material-days", "4");
        look("part");
        press("#save");
        read("#parts", "mill 2 h + 30 min each");
        open("customers", "Customers");
        read("#total", "of " + CUSTOMERS);
        type("#search", "müll");
        read("#total", "1 customer");
        press("#customers .link");
        type("#transit-days", "2");
        set("#promised-day", "arrival");
        press("#takes-thursday");
        look("customer");
        press("#save");
        read("#customers", "2 days in transit");
    }

    private void quoteTwoLines() throws Exception {
        open("quote", "Quote");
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
        api("PUT", "today", "{\"today\": \"" + monday.plusDays(1) + "\", \"time\": \"16:00\"}");
        until("#valid-until", field -> monday.plusDays(31).toString().equals(field.getDomProperty("value")));
        type("#note", "Our secret");
        type("#reference", "RFQ-9", Keys.ENTER);
        read("#promise", "Promise arrival on Thu");
        read("#answer", "past the cut-off");
        press("#also-offer summary");
        press("#also-offer label:last-child input");
        look("quote-lines");
        press("#record");
        press("#send");
    }

    private void printIt(String order) throws Exception {
        assertThat(read("#letter", "RFQ-9"))
                .contains("Präzision " + MARKUP, CUSTOMER, PART, "P-119", "3,300.00", "day of arrival")
                .doesNotContain("secret", "%");
        assertThat(browser.findElements(By.cssSelector("#letter-dates tbody tr")))
                .hasSize(2);
        press("#copy");
        assertThat(find("#letter-text").getDomProperty("value"))
                .isEqualTo(get(order + "/letter").get("text").asText());
        look("letter");
        assertThat(printed("letter")).contains("Order by").doesNotContain("Floor", "Copy");
    }

    private void quoteSeveralQuantitiesAndLoseIt() throws Exception {
        open("quote", "Quote");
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
        press("#mark-lost");
        type("#lost-reason", MARKUP, Keys.ENTER);
        read("#history", "Reason lost");
    }

    private void winAndMake(String order) throws Exception {
        browser.get(server.url() + "/#" + order.replace("quotes", "order"));
        read("h1", "RFQ-9");
        press("#mark-won");
        read("h1", "In work");
        type("#note", "Half a thought");
        press("#tick-1-0");
        read("#history", "1 of 3 operations done");
        assertThat(find("#note").getDomProperty("value")).isEqualTo("Half a thought");
        press("#save");
        read("#history", "Half a thought");
        type("#part", "10", Keys.ENTER);
        read("#pieces-delivered", "10 of 50");
        look("order-lines");
    }

    private void runTheFloor() throws Exception {
        open("floor", "Floor");
        set("#hours-from", monday.plusDays(2).toString());
        set("#hours-to", monday.plusDays(18).toString());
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
        open("queues", "What to run next");
        read("main", PART);
        look("queues");
        assertThat(printed("queues")).contains("RFQ-9").doesNotContain("Settings");
    }

    private void importAndRename(String order) throws Exception {
        open("book", "Book");
        open("import", "Import");
        find("#file")
                .sendKeys(Files.writeString(
                                folder.resolve("new.csv"),
                                "id,requested,outcome\nRFQ-9," + monday.plusDays(1) + ",delivered\n")
                        .toString());
        press("#next");
        press("#changes input");
        look("import-refuse");
        press("#confirm");
        read("#imported", "updated 0");
        open("settings", "Settings");
        assertThat(find("#service-level").getDomProperty("placeholder")).isEqualTo("70");
        type("#centres .row:nth-child(2) [type=text]", "Milling");
        press("#try-settings");
        press("#confirm");
        read("#settings-status", "saved");
        assertThat(get(order).at("/operations/0/workCentre").asText()).isEqualTo("Milling");
    }
}
