package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the desk and the reports in headless Chromium, and leaves screenshots in target/screenshots. */
class BrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private ChromeDriver browser;

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeEach
    void openBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            assertThat(System.getenv("LLTQ_REQUIRE_BROWSER"))
                    .as("a browser is required, but chromium or chromedriver is not on PATH")
                    .isNull();
            System.out.println("The browser test was skipped: chromium or chromedriver is not on PATH.");
            Assumptions.abort("no browser");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1120,860");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private WebElement find(String selector) {
        return until(selector, WebElement::isDisplayed);
    }

    private WebElement until(String selector, Predicate<WebElement> holds) {
        return new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(50))
                .ignoring(org.openqa.selenium.StaleElementReferenceException.class)
                .withMessage(() -> selector + " in: "
                        + browser.findElement(By.tagName("body")).getText())
                .until(page -> page.findElements(By.cssSelector(selector)).stream()
                        .filter(holds)
                        .findFirst()
                        .orElse(null));
    }

    private String read(String selector, String part) {
        return until(selector, element -> element.getText().contains(part)).getText();
    }

    private String askFor(String hours) {
        find("a[href='#quote']").sendKeys(Keys.ENTER);
        find("#hours").sendKeys(Keys.chord(Keys.CONTROL, "a"), hours, Keys.ENTER);
        read("#promise", "Promise");
        return find("#date").getDomProperty("value");
    }

    private void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));
    }

    @Test
    void quotesWinsDeliversLateAndAsksWhatIf() throws Exception {
        try (Served desk = Served.start("--today", "2027-03-01")) {
            browser.get(desk.url() + "/#book");
            find("#book-empty");
            String first = askFor("40");
            find("#reference").sendKeys(MARKUP, Keys.ENTER);
            read("#quote-status", "Recorded " + MARKUP);

            find("a[href='#book']").sendKeys(Keys.ENTER);
            assertThat(find("#orders td").getText()).isEqualTo(MARKUP);
            assertThat(browser.findElements(By.tagName("img"))).isEmpty();
            find("button[aria-label^='Won']").sendKeys(Keys.ENTER);
            read("#backlog", "40 h");
            assertThat(askFor("40")).isGreaterThan(first);
            screenshot("quote");
            new Actions(browser).moveToElement(find("#curve"), 190, 0).click().perform();
            read("#reason", "Picked by hand");

            String late = LocalDate.parse(first).plusWeeks(2).toString();
            desk.send("PUT", "today", "{\"today\": \"" + late + "\"}");
            browser.get(desk.url() + "/?fresh#book");
            WebElement deliver = find("button[aria-label^='Delivered']");
            assertThat(find("#delivered-on").getDomProperty("value")).isEqualTo(late);
            deliver.sendKeys(Keys.ENTER);
            find("button[aria-label^='Not delivered']");
            read("#orders .late", "10 days late");
            assertThat(read("#reputation", "1.5")).isEqualTo("1.5 days late");
            screenshot("book");

            find("a[href='#what-if']").sendKeys(Keys.ENTER);
            String profit = find("#figures td:nth-child(2)").getText();
            find("input[name='leadTimeSensitivity']").sendKeys(Keys.END);
            String changed = until(
                            "#figures tr:first-child td:nth-child(3)",
                            cell -> !cell.getText().equals(profit))
                    .getText();
            assertThat(Double.parseDouble(changed)).isLessThan(Double.parseDouble(profit));
            find("#map-changed canvas");
            screenshot("what-if");
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            askFor("8");
            assertFitsAPhone();

            desk.close();
            find("#hours").sendKeys(Keys.ENTER);
            read("#quote-status.error", "cannot be reached");
        }
    }

    private void assertFitsAPhone() throws IOException {
        browser.manage().window().setSize(new Dimension(500, 1200));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 1100, "deviceScaleFactor", 1, "mobile", false));
        for (Map.Entry<String, String> view : List.of(
                Map.entry("what-if", "#map-changed canvas"),
                Map.entry("book", "#orders td"),
                Map.entry("quote", "#curve canvas"))) {
            find("a[href='#" + view.getKey() + "']").click();
            until(
                    view.getValue(),
                    element -> element.isDisplayed()
                            && (Boolean) browser.executeScript("return document.documentElement.scrollWidth <= 360"));
            screenshot("phone-" + view.getKey());
        }
    }

    @Test
    void thePageAsksForTheToken() throws Exception {
        try (Served desk = Served.start("--token", "open-sesame")) {
            browser.get(desk.url());
            find("#token").sendKeys("wrong", Keys.ENTER);
            read("#standing-status", "wrong");
            find("#token").sendKeys(Keys.chord(Keys.CONTROL, "a"), "open-sesame", Keys.ENTER);
            assertThat(read("#backlog", "h")).startsWith("0 h");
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
    void aDoubleClickActsOnceAndAStaleDateIsShownAgain() throws Exception {
        try (Served desk = Served.start("--today", "2027-03-01")) {
            desk.quote("A");
            browser.get(desk.url() + "/#book");
            new Actions(browser)
                    .click(find("button[aria-label^='Won']"))
                    .pause(250)
                    .click()
                    .perform();
            find("button[aria-label^='Delivered']");

            String seen = askFor("8");
            assertThat(Run.parse(desk.send("GET", "quotes/1", "").body())
                            .get("status")
                            .asText())
                    .isEqualTo("won");
            desk.send("PATCH", "state", "{\"backlog\": \"120h\"}");
            find("#reference").sendKeys("B", Keys.ENTER);
            read("#quote-status.error", "Nothing was recorded");
            assertThat(find("#date").getDomProperty("value")).isGreaterThan(seen);
        }
    }
}
