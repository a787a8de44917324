package org.lltq.io.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.InvalidInputException;

class IcsHolidaysTest {
    private static final String WINDOWS_ZONE =
            "BEGIN:VTIMEZONE|TZID:Eastern Standard Time|BEGIN:STANDARD|DTSTART:16011104T020000|RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11|TZOFFSETFROM:-0400|TZOFFSETTO:-0500|END:STANDARD"
                    + "|BEGIN:DAYLIGHT|DTSTART:16010311T020000|RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3|TZOFFSETFROM:-0500|TZOFFSETTO:-0400|END:DAYLIGHT|END:VTIMEZONE";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Reads a calendar in which "|" ends a line and "||" ends an event. */
    private Holidays read(String events) throws IOException {
        String text = "BEGIN:VCALENDAR|" + WINDOWS_ZONE + "|BEGIN:VEVENT|"
                + events.replace("||", "|END:VEVENT|BEGIN:VEVENT|") + "|END:VEVENT|END:VCALENDAR|";
        return IcsHolidays.read(
                Files.writeString(folder.resolve("closed.ics"), text.replace('|', '\n')),
                ZoneId.of("Europe/Berlin"),
                1000,
                warning -> warnings.add(warning.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            DTSTART;TZID="Eastern Standard Time":20270701T173000 > 07-01
            DTSTART;TZID="Eastern Standard Time":20270320T183000 > 03-20
            DTSTART;TZID=Eastern Standard Time:20270301T183000 > 03-02
            DTSTART;TZID=/mozilla.org/20050126_1/Asia/Tokyo:20270302T060000 > 03-01
            dtstart;value=date:20270301|rrule:freq=daily;until=20270302 > 03-01 03-02
            DTSTART:20270301T080000Z|RRULE:FREQ=DAILY;UNTIL=20270303T075959Z > 03-01 03-02
            DTSTART;TZID=Europe/Berlin:20270321T000000|DTEND;TZID=Europe/Berlin:20270322T000000|RRULE:FREQ=WEEKLY;COUNT=2 > 03-21 03-28
            DTSTART:20270301T080000|RRULE:FREQ=DAILY;COUNT=3|EXDATE:20270302T070000Z > 03-01 03-03
            DTSTART;VALUE=DATE:20270301|DURATION:P2D|RDATE;VALUE=PERIOD:20270310T080000/PT20H,20270315T080000/20270315T090000 > 03-01 03-02 03-10 03-11 03-15
            UID:a|DTSTART:20270301|RRULE:FREQ=WEEKLY;COUNT=3||UID:a|RECURRENCE-ID:20270308|STATUS:CANCELLED > 03-01 03-15
            UID:a|DTSTART:20270301|RRULE:FREQ=WEEKLY;COUNT=3||UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20270308|DTSTART:20270310 > 03-01 03-10 03-17
            UID:a|DTSTART:20270301||UID:a|SEQUENCE:2|DTSTART:20270304 > 03-04
            UID:a|DTSTART:20270301||UID:a|DTSTART:20270304 > 03-01 03-04
            DTSTART:20270301|CATEGORIES:Observance||DTSTART:20270302|DESCRIPTION:Public holiday, in observance of a king > 03-02
            """)
    void closesTheDaysThatItsEventsTouch(String events, String days) throws IOException {
        assertThat(new TreeSet<>(read(events).names().keySet()))
                .map(day -> day.toString().substring(5))
                .containsExactly(days.split(" "));
    }

    @Test
    void saysHowFarItGoesAndWhenItMixesRegions() throws IOException {
        String yearly = "DTSTART:20260101|RRULE:FREQ=YEARLY";
        assertThat(read(yearly).source().through()).isEqualTo("2099-12-31");
        assertThat(read(yearly
                                + "||DTSTART:20260406||DTSTART:20260514||DTSTART:20270329||DTSTART:20270506||DTSTART:20280417")
                        .source()
                        .through())
                .isEqualTo("2027-12-31");
        assertThat(warnings).isEmpty();
        read("SUMMARY:Epiphany|DTSTART:20270106|DESCRIPTION:Public holiday in Bavaria\\, Saxony-Anhalt");
        assertThat(warnings).singleElement().asString().contains("regions", "'Epiphany'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            DTSTART;TZID=Mars:20270301T080000 > 'Mars'
            DTSTART:20270301T080000|RRULE:FREQ=SECONDLY > 200,000 repeats
            DTSTART:20270230 > cannot be read
            """)
    void aMistakeNamesTheEvent(String event, String message) {
        assertThatThrownBy(() -> read("SUMMARY:Works outing|" + event))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("closed.ics", "Works outing", message.replace("'", ""));
    }
}
