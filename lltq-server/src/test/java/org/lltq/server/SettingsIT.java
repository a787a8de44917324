package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Setting a desk up from a spreadsheet, and changing its settings later. */
class SettingsIT extends Browsing {
    /** Opens a new desk on the Monday after an example's last order, and returns that example's rows. */
    private List<String> newDeskAfter(String example) throws Exception {
        List<String> rows = Files.readAllLines(Path.of("..", "examples", example, "synthetic-orders.csv"));
        LocalDate last = rows.stream()
                .skip(1)
                .map(row -> LocalDate.parse(row.split(",")[1]))
                .max(LocalDate::compareTo)
                .orElseThrow();
        openNewDesk(null, last.with(TemporalAdjusters.next(DayOfWeek.MONDAY)));
        return rows;
    }

    @Test
    void aForeignSpreadsheetIsMappedAndLearnedFrom() throws Exception {
        List<String> rows = newDeskAfter("machine-shop");
        String headings = "Auftragsnummer,Anfragedatum,Antwort kam,Kunde,Zugesagter Termin,Status,Ausgeliefert am,"
                + MARKUP + ",Preis,Arbeitsplatz";
        visit("");
        find("#no-log");
        look("set-up-history");
        upload(headings + "\n" + String.join("\n", rows.subList(1, rows.size())).replace(",lost,", ",futsch,"));
        read("#reading", "found");
        read("#question", "What does 'futsch' mean");
        look("set-up-question");
        List<String> roles = List.of(rows.get(0).split(","));
        for (String role : List.of("size", "decided", "promised", "delivered", "customer")) {
            set("#role-" + role, headings.split(",")[roles.indexOf(role)]);
            find("#columns[aria-busy=false]");
        }
        WebElement word =
                until("label:has([id^=word-])", label -> label.getText().startsWith("futsch"));
        set("#" + word.findElement(By.tagName("select")).getDomAttribute("id"), "lost");
        until("main", page -> !page.getText().contains("left out"));
        look("set-up-columns");
        press("#next");
        type("#shop-title", "Präzision " + MARKUP);
        until("#centres [type=text]", name -> "mill".equals(name.getDomProperty("value")))
                .sendKeys(Keys.TAB, Keys.TAB, "2");
        set("#country", "DE");
        read("main", "Choose your region");
        set("#region", "BY");
        look("set-up-shop");
        press("#next");
        read("#backtest", "Your own promises");
        look("set-up-check");
        press("#start");
        read("h1", "Quote");
        assertThat(get("settings").get("settings").toString()).contains("DE-BY", "\"name\":\"mill\",\"machines\":2");
    }

    @Test
    void anUnclearSpreadsheetIsSettledByItsQuestions() throws Exception {
        List<String> rows = newDeskAfter("parts-shop");
        visit("");
        upload(String.join("\n", rows).replace("Due Date,Shipped Date", "Dt A,Dt B"));
        read("#question", "really went out");
        assertThat(find("#next").isEnabled()).isFalse();
        until(".answers button", answer -> answer.getText().matches("'Dt B'.*574 delivered, 18 in work"))
                .click();
        read("#question", "first promised");
        press("#answer-promised-0");
        read("#overview", "usually promised in 19");
        press("#next");
        find("#shop-title");
    }

    @Test
    void centresAreAddedByHandAndSurviveAStepBack() throws Exception {
        List<String> rows = newDeskAfter("parts-shop");
        visit("");
        upload(String.join("\n", rows));
        read("#reading", "found");
        press("#next");
        type("#shop-title", "Parts");
        for (String centre : List.of("lathe", "mill", "plating")) {
            press("#centres-add");
            type("#centres .row:last-child [type=text]", centre);
        }
        type("#centres .row:nth-child(2) [type=number]", "3");
        set("#centres .row:last-child select", "out");
        set("#cut-off", "15:00");
        press("#next");
        read("main", "No date is recommended with less than a 70% chance");
        press("#back");
        find("#shop-title");
        press("#back");
        read("#reading", "found");
        press("#next");
        assertThat(valueOf("#centres .row:last-child [type=text]")).isEqualTo("plating");
        press("#next");
        press("#start");
        find("#item-part");
        look("quote-empty");
        assertThat(get("settings").at("/settings/cutOff").asText()).isEqualTo("15:00");
    }

    @Test
    void aCentreIsRenamedAndTheShopIsLearnedAgain() throws Exception {
        String upload = post("uploads", String.join("\n", newDeskAfter("parts-shop")))
                .get("upload")
                .asText();
        call(
                200,
                "PUT",
                "settings?upload=" + upload,
                "{'settings': {'name': 'Parts', 'workCentres': [{'name': 'mill', 'machines': 4}]}}");
        String order = order("RFQ-1", "'operations': [{'workCentre': 'mill', 'size': '4h'}]");
        visit("settings");
        assertThat(find("#service-level").getDomProperty("placeholder")).isEqualTo("70");
        type("#centres [type=text]", "Milling");
        press("#try-settings");
        press("#confirm");
        read("#settings-status", "saved");
        assertThat(get(order).at("/operations/0/workCentre").asText()).isEqualTo("Milling");
        requestsFail = true;
        type("#service-level", "95");
        call(
                200,
                "PUT",
                "settings",
                "{'settings': {'name': 'Renamed', 'workCentres': [{'name': 'Milling', 'machines': 4}]}}");
        look("settings");
        press("#refit");
        read("dialog", "the name");
        press("#confirm");
        read("dialog", "With these settings");
        look("refit");
        press("#confirm");
        read("#settings-status", "saved");
        assertThat(state().get("serviceLevel").asDouble()).isEqualTo(0.95);
        assertThat(state().get("name").asText()).isEqualTo("Renamed");
    }
}
