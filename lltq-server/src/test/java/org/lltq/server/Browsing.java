package org.lltq.server;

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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.lltq.api.Solution;
import org.lltq.connectors.odoo.OdooConnector;
import org.lltq.engine.Engine;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Gives the tests of a class one headless Chromium, and leaves screenshots in target/screenshots. */
abstract class Browsing extends RunningDesk {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    static final String CUSTOMER = "Müller " + MARKUP;
    static final String PART = "Flange " + MARKUP;
    private static final Solution JOB_SHOP =
            shopWith("shop.workCentres=[{name: saw}, {name: mill, machines: 3}, {name: plating, outside: 3d}]");

    static ChromeDriver browser;

    /** Gives the browser a name before it is asked, except at an address with a query. */
    private static final String NAMED =
            "if (location.hostname && !location.search) localStorage['lltq-user'] = 'Zoë " + MARKUP + "'";

    /** The browser logs each request that fails, so a test that means one to fail says so. */
    boolean requestsFail;

    static Optional<File> onPath(String... names) {
        return Stream.of((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void openBrowser() {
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
                        "--window-size=1280,900");
        options.setAcceptInsecureCerts(true);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", NAMED));
    }

    @AfterEach
    void leaveThePage() {
        browser.get("about:blank");
        resize(1280, 900);
        assertThat(browser.manage().logs().get("browser").getAll())
                .filteredOn(entry -> !(requestsFail && entry.getMessage().contains("Failed to load resource")))
                .isEmpty();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** Restarts the desk as a shop with a saw, three mills and outside plating. */
    void openJobShop() {
        shop = JOB_SHOP;
        restart("2027-03-01");
    }

    /** Replaces the running desk by one that is not set up yet. */
    void openNewDesk(String token, Object today) {
        server.close();
        server = DeskServer.open(
                Engine.create(),
                new DeskServer.Settings(
                        Optional.of(folder.resolve("new.db")),
                        "127.0.0.1",
                        0,
                        Optional.ofNullable(token),
                        Optional.of(LocalDate.parse(today.toString())),
                        Optional.empty(),
                        new ErpOptions(List.of(new OdooConnector()), Optional.empty(), ""),
                        OfficeOptions.NONE),
                System.out::println);
    }

    /** Records a quote through the routes, and returns its path. */
    String order(String reference, String fields) throws Exception {
        String body = "{'reference': '%s', 'customerName': '%s', %s}".formatted(reference, CUSTOMER, fields);
        return "quotes/" + post("quotes", body).get("id");
    }

    void visit(String view) {
        browser.get(server.url() + "/#" + view);
    }

    void upload(String csv) throws IOException {
        find("#file")
                .sendKeys(Files.writeString(folder.resolve("Aufträge.csv"), csv).toString());
    }

    String valueOf(String selector) {
        return find(selector).getDomProperty("value");
    }

    WebElement find(String selector) {
        return until(selector, WebElement::isDisplayed);
    }

    WebElement until(String selector, Predicate<WebElement> holds) {
        return new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(50))
                .ignoring(org.openqa.selenium.StaleElementReferenceException.class)
                .withMessage(() -> selector + " in: "
                        + browser.findElement(By.tagName("body")).getText())
                .until(page -> page.findElements(By.cssSelector(selector)).stream()
                        .filter(holds)
                        .findFirst()
                        .orElse(null));
    }

    String read(String selector, String part) {
        // The page may redraw the element at any moment, so its text is asked for only once.
        String[] text = {""};
        until(selector, element -> {
            text[0] = element.getText();
            return text[0].contains(part);
        });
        return text[0];
    }

    /** Works a link or button by the keyboard, as every step of these tests does. */
    void press(String selector) {
        until(selector, element -> {
            if (element.isDisplayed() && element.isEnabled()) {
                element.sendKeys(element.getTagName().equals("input") ? Keys.SPACE : Keys.ENTER);
                return true;
            }
            return false;
        });
    }

    void type(String selector, CharSequence... keys) {
        WebElement field = find(selector);
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        field.sendKeys(keys);
    }

    /** Sets a date or a list by script, since the keys that they take depend on the browser's locale. */
    void set(String selector, String value) {
        until(
                selector,
                element -> element.isEnabled()
                        && (Boolean) browser.executeScript(
                                "const [field, value] = arguments; field.focus(); field.value = value; if (field.value !== value) return false; for (const kind of ['input', 'change']) field.dispatchEvent(new Event(kind, {bubbles: true})); return true",
                                element,
                                value));
    }

    void open(String view, String title) {
        press("a[href='#" + view + "']");
        read("h1", title);
    }

    /** Checks a view at desktop and phone size, and keeps a picture of each. */
    void look(String name) throws IOException {
        assertThat(browser.findElements(By.cssSelector("main img, dialog img, #brand div img")))
                .as("markup from a user's text")
                .isEmpty();
        assertThat(browser.findElement(By.tagName("body")).getText())
                .doesNotContainPattern(
                        "--[a-z]|shop\\.[a-z]|\\b[a-z]+(Level|Date|Day|Piece|Centre)\\b|\\bgrid|undefined|null|NaN");
        assertThat(
                        (List<?>)
                                browser.executeScript(
                                        "return [...document.querySelectorAll('input, select, textarea')].filter(field => !field.labels.length && !field.ariaLabel).map(field => field.outerHTML)"))
                .as("fields without a label")
                .isEmpty();
        for (int width : new int[] {360, 1280}) {
            resize(width, 800);
            until("body", body ->
                    (Boolean) browser.executeScript("return document.documentElement.scrollWidth <= " + width));
            resize(
                    width,
                    Math.min(
                            2400,
                            ((Number) browser.executeScript("return document.documentElement.scrollHeight"))
                                    .intValue()));
            Files.write(
                    Files.createDirectories(Path.of("target/screenshots"))
                            .resolve((width < 400 ? "phone-" : "") + name + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
        }
    }

    /** Returns the text that a printer gets, and keeps a picture of it. */
    String printed(String name) throws IOException {
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        resize(720, 1000);
        String text = browser.findElement(By.tagName("body")).getText();
        Files.write(
                Path.of("target/screenshots", "printed-" + name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        resize(1280, 900);
        return text;
    }

    private void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }
}
