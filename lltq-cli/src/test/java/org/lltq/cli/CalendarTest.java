package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarTest {
    private static final Path SHOP = Run.example("job-shop/truth.yaml");

    @TempDir
    Path folder;

    private static JsonNode days(Path scenario, String from, String to) {
        return Run.answer("calendar", scenario, "--from", from, "--to", to).get("days");
    }

    @Test
    void theCalendarSurvivesAFitAndAPolicyFile() throws IOException {
        Files.writeString(
                folder.resolve("closed.ics"),
                "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20270305\nEND:VEVENT\nEND:VCALENDAR\n");
        Path base = Files.writeString(folder.resolve("base.yaml"), """
                shop:
                  workCentres: [{name: saw}, {name: mill, machines: 2}]
                  holidays: [{country: DE, region: BY}, 2027-03-02, closed.ics]
                  hoursByWeekday: {sat: 4}
                  exceptions:
                    - {date: 2027-03-07, hours: 6}
                    - {date: 2027-03-03..2027-03-04, workCentre: mill, hours: 0}
                """);
        Path scenario = folder.resolve("shop.yaml");
        Path policy = folder.resolve("shop.lltq");
        Run.lltq("fit", Files.writeString(folder.resolve("log.csv"), "size\n8\n"), "--base", base, "-o", scenario)
                .succeeded();
        assertThat(scenario).content().contains("holidays: [\"DE-BY\", 2027-03-02, 2027-03-05]");
        Run.lltq("solve", scenario, "-o", policy).succeeded();
        JsonNode week = days(policy, "2027-03-01", "2027-03-07");
        assertThat(week).map(day -> day.get("hours").asInt()).containsExactly(8, 0, 8, 8, 0, 4, 6);
        assertThat(week).map(day -> day.at("/workCentres/1/hours").asInt()).containsExactly(8, 0, 0, 0, 0, 4, 6);
        assertThat(days(scenario, "2027-05-27", "2027-05-27").at("/0/reason").asText())
                .isEqualTo("holiday: Corpus Christi");
        assertThat(Run.lltq("calendar", policy, "--from", "2027-03-03").out())
                .containsPattern("Wed 2027-03-03 +8 +closed +exception at mill");
        assertThat(Run.lltq("quote", policy, Run.state("8h", 0, 0), "--on", "2028-01-03")
                        .out())
                .contains("closed.ics has holidays in full only to the end of 2027");
        Run.lltq("calendar", scenario, "--set", "shop.exceptions=[{date: 2027-03-01, workCentre: lathe, hours: 0}]")
                .refused("'lathe'", "saw, mill");
    }

    @Test
    void aBreakdownAndADelayAreNotCalledClosures() {
        Object[] settings = Run.set(
                "shop.workCentres=[{name: mill, machines: 3}, {name: plating, outside: 3d}]",
                "shop.exceptions=[{date: 2027-03-01, workCentre: mill, machines: 2}, {date: 2027-03-02, workCentre: plating, daysLate: 5}]");
        assertThat(Run.answer("calendar", SHOP, settings, "--from", "2027-03-01", "--to", "2027-03-02")
                        .findValuesAsText("reason"))
                .containsExactly("exception at mill: 2 machines", "exception at plating: 5d late");
    }

    @Test
    void aShopWithoutHolidaysIsWarnedOfChristmas() throws IOException {
        assertThat(Run.lltq("fit", Files.writeString(folder.resolve("log.csv"), "size\n8\n"))
                        .out())
                .contains("no holidays");
        assertThat(Run.lltq("quote", SHOP, "--customer", "oem", Run.state("8h", "3d", 0), "--on", "2026-12-21")
                        .out())
                .contains("no holidays");
    }

    @Test
    void aCountryWithoutItsRegionIsWarnedOfFromTheFitToThePolicyFile() throws IOException {
        Path scenario = folder.resolve("shop.yaml");
        Path policy = folder.resolve("shop.lltq");
        Path log = Files.writeString(folder.resolve("log.csv"), "size\n8\n");
        String regions = "ENG, NIR, SCT, WLS";
        assertThat(Run.lltq("fit", log, "--holidays", "GB", "-o", scenario)
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(regions);
        Run.lltq("solve", scenario, "-o", policy).succeeded();
        assertThat(Run.lltq("calendar", policy).err().replaceAll("\\s+", " ")).contains(regions);
        assertThat(Run.answer("quote", policy, Run.state("8h", 0, 0), "--on", "2027-03-01")
                        .get("noteCodes"))
                .map(JsonNode::asText)
                .contains("holidaysNeedRegion");
    }
}
