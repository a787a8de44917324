package org.lltq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.InvalidInputException;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WinCurve;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;

class ShopBlockTest {
    private static final String SHOP = """
            shop: {hoursPerUnit: 4, hoursPerDay: 8, workdays: [sun, mon, tue, wed], timeZone: Europe/Berlin}
            orderSize: {weights: {3h: 1, 4h: 1, 1d: 2}}
            interarrival: {exponentialMean: 1w}
            slip: {weights: {1h: 1}}
            backlog: {max: 9h}
            leadTime: {min: 1d, max: 2w, step: 2}
            reputation: {smoothing: 0.5, max: 5d, step: 2h}
            customers: [{leadTimeSensitivity: 0.1/d, reputationSensitivity: 0.4/w, revenue: 10/h, penalty: 3}]
            discountRate: 10%/y
            horizon: infinite
            """;

    @TempDir
    Path folder;

    private Scenario read(String... settings) throws IOException {
        return ScenarioFiles.read(Files.writeString(folder.resolve("s.yaml"), SHOP), List.of(settings), warning -> {});
    }

    private Shop shop(String... settings) throws IOException {
        return read(settings).shop().orElseThrow();
    }

    @Test
    void amountsBecomeModelUnits() throws IOException {
        Scenario scenario = read();
        assertThat(scenario.orderSize()).isEqualTo(Distribution.weights(Map.of(1, 2, 2, 2)));
        assertThat(scenario.interarrival().mean()).isEqualTo(8);
        assertThat(scenario.slip().mean()).isEqualTo(0.25);
        assertThat(scenario.backlog().max()).isEqualTo(3);
        assertThat(scenario.leadTime()).isEqualTo(new LeadTimeGrid(2, 16, 2));
        assertThat(scenario.reputation().levels()).isEqualTo(21);
        assertThat(scenario.customers()).containsExactly(new CustomerClass("all", 1, 1, 0.05, 0.05, 40, 3));
        assertThat(scenario.discountRate().orElseThrow()).isCloseTo(0.1 / (365.25 / 7 * 8), within(1e-15));
    }

    @Test
    void workCentresAndWinCurvesNeedVersionTwoAndReadBackEqual() throws IOException {
        Path file = folder.resolve("written.json");
        ScenarioFiles.write(file, read());
        assertThat(file).content().contains("\"version\" : 1");

        Scenario scenario = read(
                "shop={hoursPerUnit: 4, dispatch: dueDate, overrun: 1.2, timeToAnswer: 3d, workCentres: [{name: mill, machines: 2, hoursPerDay: 10}, {name: saw}, {name: plating, outside: 1w}]}",
                "customers.winCurve={midpoint: 2d, spread: 7h}",
                "customers.margin=40%");
        Shop shop = scenario.shop().orElseThrow();
        assertThat(shop.hoursPerDay()).isEqualTo(28);
        assertThat(shop.workflow())
                .isEqualTo(new Workflow(
                        List.of(
                                WorkCentre.of("mill", 2, 10),
                                WorkCentre.of("saw", 1, 8),
                                WorkCentre.outside("plating", 5)),
                        Workflow.Dispatch.DUE_DATE,
                        1.2,
                        3,
                        0,
                        Workflow.LatenessSeen.AT_ORDER));
        assertThat(scenario.customers().get(0).winCurve()).contains(new WinCurve(14, 1.75));
        assertThat(scenario.customers().get(0).margin()).isEqualTo(0.4);
        ScenarioFiles.write(file, scenario);
        assertThat(file).content().contains("\"version\" : 2");
        assertThat(ScenarioFiles.read(file)).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    [{name: a, machines: 0}]             | shop.workCentres.0.machines is 0
    [{name: a}, {name: A}]               | two work centres are named 'A'
    [{name: a, outside: 4d}]             | only outside steps
    [{name: a}, {name: b, outside: 4}]   | as in 4d or 2w
    [{name: a, outside: 4d, machines: 1}] | keep one or the other
    [{machines: 2}]                      | shop.workCentres.0.name is missing
    """)
    void aMistakeInAWorkCentreIsNamed(String centres, String message) {
        assertThatThrownBy(() -> read("shop.workCentres=" + centres)).hasMessageContaining(message);
    }

    @Test
    void holidaysAreListedAsRangesOrFromACalendarFile() throws IOException {
        Files.writeString(folder.resolve("closed.ics"), """
                BEGIN:VCALENDAR
                VERSION:2.0
                BEGIN:VEVENT
                DTSTART;VALUE=DATE:20271224
                DTEND;VALUE=DATE:20271226
                RRULE:FREQ=YEARLY;COUNT=3
                EXDATE;VALUE=DATE:20281224
                END:VEVENT
                BEGIN:VEVENT
                SUMMARY:Midnight to midnight
                  in Berlin
                DTSTART:20270930T220000Z
                DTEND:20271001T220000Z
                END:VEVENT
                BEGIN:VEVENT
                DTSTART;VALUE=DATE:20270505
                STATUS:CANCELLED
                END:VEVENT
                END:VCALENDAR
                """);
        Shop shop = shop(
                "shop.holidays=[2027-01-01, 2027-02-01..2027-02-02, {from: 2027-03-01, to: 2027-03-02}, closed.ics]");
        assertThat(shop.holidays())
                .map(LocalDate::toString)
                .containsExactly(
                        "2027-01-01",
                        "2027-02-01",
                        "2027-02-02",
                        "2027-03-01",
                        "2027-03-02",
                        "2027-10-01",
                        "2027-12-24",
                        "2027-12-25",
                        "2029-12-24",
                        "2029-12-25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop.holidays=[2027-02-30]             | there is no such date
            shop.holidays=[2027-02-03..2027-02-01] | must run forwards
            shop.holidays=absent.ics               | no such file
            shop.workdays=[]                       | shop.workdays is empty
            shop.timeZone=Mars                     | name a zone
            backlog.max=3m                         | the unit must be h, d, w, y or u
            xi=0.1d                                | it must be a rate
            """)
    void mistakes(String setting, String message) {
        assertThatThrownBy(() -> read(setting))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(setting, message);
    }

    @Test
    void aRegionHasItsOwnPublicHolidays() throws IOException {
        // Corpus Christi, 60 days after Easter, closes Bavaria and not Berlin.
        LocalDate day = LocalDate.of(2027, 5, 27);
        assertThat(shop("shop.holidays=[{country: DE, region: BY}]").holidayName(day))
                .isEqualTo("Corpus Christi");
        assertThat(shop("shop.holidays=[de-be]").holidays()).isNotEmpty().doesNotContain(day);
        assertThatThrownBy(() -> read("shop.holidays=[{country: DE, region: XX}]"))
                .hasMessageContainingAll("DE-XX", "BY (Bavaria)");
        assertThatThrownBy(() -> read("shop.holidays=[{country: Germany}]"))
                .hasMessageContainingAll("'GERMANY'", "DE, ");
    }

    @Test
    void aHolidayOnASaturdayClosesThatDayAndItsStandIn() throws IOException {
        Shop shop = shop("shop.holidays=[US]", "shop.workdays=[thu, fri, sat]");
        assertThat(List.of(23, 24, 25))
                .map(day -> shop.isOpen(LocalDate.of(2027, 12, day)))
                .containsExactly(true, false, false);
    }
}
