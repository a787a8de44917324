package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What a customer asks.
 *
 * @param promiseDate a date picked by hand instead of the recommended one
 */
public record Inquiry(double hours, Optional<String> customer, Optional<LocalDate> promiseDate) {}
