package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class BrowserIT extends Browsing {
    private String askFor(String hours) {
        open("quote", "Quote");
        type("#work .hours", hours, Keys.ENTER);
        read("#promise", "Promise");
        return find("input[name=date]:checked").getDomProperty("value");
    }

    @Test
    void quotesWinsDeliversLateAndAsksWhatIf() throws Exception {
        try (Served desk = Served.start("--today", "2027-03-01")) {
            browser.get(desk.url() + "/#book");
            find("#book-empty");
            String first = askFor("40");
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
            desk.send("PUT", "today", "{\"today\": \"" + LocalDate.parse(first).plusWeeks(2) + "\"}");
            open("book", "Book");
            press("#delivered-1");
            read("#orders", "10 days late");
            open("floor", "Floor");
            assertThat(read("#reputation", "1.5")).isEqualTo("1.5 days");
            open("what-if", "What-if");
            String profit = find("#figures td:nth-child(2)").getText();
            find("input[name='leadTimeSensitivity']").sendKeys(Keys.END);
            String changed = until(
                            "#figures tr:first-child td:nth-child(3)",
                            cell -> !cell.getText().equals(profit))
                    .getText();
            assertThat(Double.parseDouble(changed)).isLessThan(Double.parseDouble(profit));
            find("#map-changed canvas");
            look("what-if");
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            desk.close();
            read("#connection.error", "cannot be reached");
        }
    }

    @Test
    void aPartIsQuotedWithoutHoursAndChanged(@TempDir Path folder) throws Exception {
        try (Served desk = Served.start(
                Path.of("src/test/resources/formats/v2/optimal.lltq").toAbsolutePath(),
                "--book",
                folder.resolve("shop.db"),
                "--today",
                "2027-03-01")) {
            desk.send("POST", "quotes", """
                {"part": "Pin", "attributes": {"finish": "zinc", "%s": 3},
                 "operations": [{"workCentre": "mill", "size": "4h"}, {"workCentre": "plating", "size": "9d"}]}
                """.formatted(MARKUP));
            browser.get(desk.url() + "/#quote");
            type("#item-part", MARKUP);
            type("#quantity", "40");
            press("#more-item summary");
            type("#attribute-1", "paint", Keys.ENTER);
            find("#promise");
            look("quote-part");
            press("#record");
            read("#quote-status", "40 × " + MARKUP);
            assertThat(desk.get("quotes/2").get("operations")).isEmpty();
            open("book", "Book");
            read("#orders", "finish: paint");
            look("book-parts");
            press("#link-1");
            read("#shown-part", "Pin");
            type("#item-part", Keys.BACK_SPACE);
            type("#work .row:nth-child(2) .hours", "12", Keys.ENTER);
            read("#history", "plating 9 d to mill 4 h + plating 12 d. Part removed.");
            look("order-part");
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @Test
    void aShopWithNoLogIsSetUpBehindAToken(@TempDir Path folder) throws Exception {
        try (Served desk = Served.desk(folder.resolve("shop.db"), "--token", "open-sesame", "--today", "2027-03-01")) {
            browser.get(desk.url());
            type("#token", "wrong", Keys.ENTER);
            read("#connection", "wrong");
            type("#token", "open-sesame", Keys.ENTER);
            press("#no-log");
            Map.of(
                            "#shop-title",
                            "Brackets",
                            "#inquiriesPerWeek",
                            "10",
                            "#winRate",
                            "50",
                            "#usualHours",
                            "6",
                            "#usualLeadDays",
                            "10",
                            "#pricePerHour",
                            "80")
                    .forEach(this::type);
            press("#next");
            press("#start");
            assertThat(askFor("6")).isGreaterThan("2027-03-01");
            read("#shop-name", "Brackets");
        }
    }

    @Test
    void everyReportDrawsItsCharts(@TempDir Path folder) {
        Run.lltq("solve", Run.PAPER, "--set", "horizon=2", "--report", folder.resolve("policy.html"))
                .succeeded();
        Run.lltq("study", "paper", "--set", "horizon=1", "--set", "reputation.step=2", "-o", folder.resolve("study"))
                .succeeded();
        Run.lltq(
                        "compare",
                        Run.PAPER,
                        "--set",
                        "horizon=5",
                        "--set",
                        "reputation.step=2",
                        "-o",
                        folder.resolve("compare"))
                .succeeded();
        Run.lltq(
                        "fit",
                        Run.ROOT.resolve("examples/job-shop/synthetic-quotes.csv"),
                        "--report",
                        folder.resolve("fit.html"))
                .succeeded();
        Run.lltq(
                        "backtest",
                        Run.ROOT.resolve("examples/job-shop/synthetic-quotes.csv"),
                        "--report",
                        folder.resolve("backtest.html"))
                .succeeded();
        Map.of("backtest.html", 3, "policy.html", 4, "study/report.html", 6, "compare/report.html", 4, "fit.html", 4)
                .forEach((page, charts) -> {
                    browser.get(folder.resolve(page).toUri().toString());
                    assertThat(browser.findElements(By.cssSelector(".chart:has(canvas)")))
                            .as(page)
                            .hasSize(charts);
                    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
                });
    }

    @Test
    void aDoubleClickActsOnceAndAnAnswerOnShowFollowsTheBook() throws Exception {
        try (Served desk = Served.start("--today", "2027-03-01")) {
            desk.quote("A");
            browser.get(desk.url() + "/#order/1");
            new Actions(browser).click(find("#mark-won")).pause(250).click().perform();
            find("#mark-delivered");
            String seen = askFor("8");
            assertThat(desk.get("quotes/1").get("status").asText()).isEqualTo("won");
            desk.send("PATCH", "state", "{\"backlog\": \"120h\"}");
            read("#quote-status.warning", "The book has changed");
            assertThat(find("input[name=date]:checked").getDomProperty("value")).isGreaterThan(seen);
        }
    }
}
