package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.scenario.FitInputsReader;
import org.lltq.io.text.UserText;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** A planner's first week, from a foreign spreadsheet on. Only the days and a colleague come through the routes. */
class PlannersWeekIT extends Browsing {

    private LocalDate monday;

    @Test
    void fromAForeignSpreadsheetThroughAWeekAtTheDesk() throws Exception {
        List<String> rows = Files.readAllLines(Path.of("..", "examples/machine-shop/synthetic-orders.csv"));
        monday =
                LocalDate.parse(rows.get(rows.size() - 1).split(",")[1]).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        openNewDesk(null, monday);
        browser.get(server.url());
        setUp(rows);
        String order = quote();
        changeTheOrder(order);
        runTheFloor();
        deliverAndLookBack(order);
        importAndRefit();
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private void passDays(int days) throws Exception {
        api("PUT", "today", "{\"today\": \"" + monday.plusDays(days) + "\"}");
        read("#today", monday.plusDays(days).getDayOfMonth() + " ");
    }

    private void setUp(List<String> rows) throws Exception {
        Map<String, String> headings = Map.of(
                "id",
                "Auftragsnummer",
                "requested",
                "Anfragedatum",
                "decided",
                "Antwort kam",
                "promised",
                "Zugesagter Termin",
                "outcome",
                "Status",
                "delivered",
                "Ausgeliefert am",
                "workCentre",
                "Arbeitsplatz",
                "size",
                MARKUP,
                "price",
                "Preis",
                "customer",
                "Kunde");
        Path sheet = Files.writeString(
                folder.resolve("Aufträge.csv"),
                Arrays.stream(rows.get(0).split(",")).map(headings::get).collect(Collectors.joining(",", "", "\n"))
                        + String.join("\n", rows.subList(1, rows.size())).replace(",lost,", ",futsch,"));
        find("#no-log");
        look("set-up-history");
        find("#file").sendKeys(sheet.toString());
        read("#reading", "found");
        read("main", "is not a usual one");
        for (String role : List.of("size", "decided", "promised", "delivered", "customer")) {
            WebElement before = find("#reading");
            set("#role-" + role, headings.get(role));
            until("#reading", line -> !line.equals(before));
        }
        set(
                "#"
                        + until(
                                        "label:has([id^=word-])",
                                        label -> label.getText().startsWith("futsch"))
                                .findElement(By.tagName("select"))
                                .getDomAttribute("id"),
                "lost");
        until("main", page -> !page.getText().contains("left out"));
        look("set-up-columns");
        press("#next");
        type("#shop-title", "Präzision " + MARKUP);
        Workflow flow = FitInputsReader.read(
                        Optional.of(Path.of("..", "examples/machine-shop/machines.yaml")), List.of(), warning -> {})
                .calendar()
                .workflow();
        for (WebElement row : browser.findElements(By.cssSelector("#centres .row"))) {
            List<WebElement> fields = row.findElements(By.tagName("input"));
            WorkCentre centre = flow.workCentres().stream()
                    .filter(each -> each.name().equals(fields.get(0).getDomProperty("value")))
                    .findFirst()
                    .orElseThrow();
            fields.get(1)
                    .sendKeys(
                            Keys.chord(Keys.CONTROL, "a"),
                            "" + (centre.isOutside() ? (int) centre.outsideDays() : centre.machines()));
        }
        set("#dispatch", UserText.key(flow.dispatch()));
        set("#country", "DE");
        set("#region", "BY");
        look("set-up-shop");
        press("#next");
        read("#backtest", "Your own promises");
        look("set-up-check");
        press("#start");
    }

    private String quote() throws Exception {
        type("#customer-name", "Müller " + MARKUP);
        set("#work select", "mill");
        type("#work .hours", "30");
        press("#work-add");
        set("#work .row:last-child select", "saw");
        type("#work .row:last-child .hours", "4");
        type("#work .row:last-child [type=text]", MARKUP);
        press("#more-terms summary");
        set("#wished", monday.plusDays(3).toString());
        type("#reference", "RFQ-1");
        type("#note", MARKUP);
        type("#price", "4200", Keys.ENTER);
        assertThat(read(".choice.bad", "Wished")).contains("surcharge");
        look("quote");
        press("#date-" + monday.plusDays(3));
        read("#answer", "will probably be missed");
        press("#record");
        press("#recorded");
        read("h1", "RFQ-1");
        return "quotes/" + get("quotes?reference=RFQ-1").at("/quotes/0/id");
    }

    private void changeTheOrder(String order) throws Exception {
        passDays(1);
        press("#mark-won");
        read("main", "At risk");

        type("#price", "5000");
        api("PATCH", order, "{\"size\": \"17h\", \"price\": 4300}");
        read("#size", "17 h");
        press("#save");
        read("#order-status.warning", "the price of this order changed");
        press("#save");
        read("#history", "Price changed from 4300 to 5000");
        press("#mark-cancelled");
        read("h1", "Cancelled");
        press("#undo");
        read("h1", "In work");
        type("#work .hours", "40", Keys.ENTER);
        read("dialog", "What this does to your promises");
        press("#confirm");
        read("#size", "42 h");
    }

    private void runTheFloor() throws Exception {
        open("floor", "Floor");
        read("#risky", "RFQ-1");
        look("floor");
        set("#hours-from", monday.plusDays(2).toString());
        set("#hours-to", monday.plusDays(4).toString());
        set("#hours-centre", "mill");
        type("#hours-worked", "0", Keys.ENTER);
        read("dialog", "breaks");
        look("breakdown");
        press("#dismiss");
        assertThat(get("floor").get("exceptions")).isEmpty();
        type("#hours-worked", "12", Keys.ENTER);
        press("#confirm");
        read("main", "mill, 12 h");
        type("#counted", "300", Keys.ENTER);
        read("#backlog", "300 h");
        press("#risky a[href$='/" + get("quotes?reference=RFQ-1").at("/quotes/0/id") + "']");
        press("#repromise");
        read("main", "first for");
        open("floor", "Floor");
        String colleagues = JSON.readTree(api(
                                "POST",
                                "quotes",
                                "{\"reference\": \"Urgent\", \"customer\": \"oem\", \"operations\": [{\"workCentre\": \"saw\", \"size\": \"80h\"}]}")
                        .body())
                .get("id")
                .asText();
        api("PATCH", "quotes/" + colleagues, "{\"status\": \"won\"}");
        press("#link-" + colleagues);
        press("#rush");
        read("#effects", "Urgent");
        look("rush");
        press("#confirm");
        read("#rush", "No longer first");
        browser.navigate().back();
        press("#link-" + get("quotes?reference=RFQ-1").at("/quotes/0/id"));
    }

    private void deliverAndLookBack(String order) throws Exception {
        passDays(3);
        press("#tick-0");
        read("#history", "1 of 2 operations done");
        type("#part", "20", Keys.ENTER);
        read("main", "20 h delivered");
        look("order");
        passDays(4);
        open("book", "Book");
        press("#sort-promiseDate");
        find("th[aria-sort=ascending]");
        press("#sort-promiseDate");
        find("th[aria-sort=descending]");
        look("book");
        type("#search", "müller");
        read("#total", "1 quote");
        press("button[aria-label='Delivered: RFQ-1']");
        read("#book-status", "is delivered");
        assertThat(get(order).get("deliveredOn").asText())
                .isEqualTo(monday.plusDays(4).toString());
        open("record", "How true");
        read("#chances", "Under 50%");
        find("#over-time canvas");
        look("record");
    }

    private void importAndRefit() throws Exception {
        JsonNode open = get("quotes?status=open").at("/quotes/0");
        Path newer = Files.writeString(
                folder.resolve("neu.csv"),
                "id,requested,outcome\n" + open.get("reference").asText() + ","
                        + open.get("requestedOn").asText() + ",won\n");
        open("book", "Book");
        open("import", "Import");
        find("#file").sendKeys(newer.toString());
        press("#next");
        read("#changes", "Won on");
        look("import");
        press("#confirm");
        read("#imported", "updated 1");
        open("settings", "Settings");
        type("#service-level", "95");
        look("settings");
        press("#refit");
        read("dialog", "With these settings");
        look("refit");
        press("#confirm");
        read("#settings-status", "saved");
        assertThat(get("state").get("serviceLevel").asDouble()).isEqualTo(0.95);
    }
}
