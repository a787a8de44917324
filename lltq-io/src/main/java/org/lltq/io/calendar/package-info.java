/** Holidays from outside a scenario: a country's public ones, and iCalendar files. */
package org.lltq.io.calendar;
