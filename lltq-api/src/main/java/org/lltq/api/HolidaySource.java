package org.lltq.api;

import java.time.LocalDate;

/**
 * Where some of a shop's holidays came from, and how far they go. A promise past that day gets a warning.
 *
 * @param name a calendar file, or a country and region such as DE-BY
 * @param through the end of the last year that it covers in full
 */
public record HolidaySource(String name, LocalDate through) {
    /** Checks that both are given. */
    public HolidaySource {
        Check.given("name", name);
        Check.given("through", through);
    }
}
