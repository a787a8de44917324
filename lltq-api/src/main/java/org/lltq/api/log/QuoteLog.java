package org.lltq.api.log;

import java.util.List;

/**
 * A shop's past quotes, in order of request.
 *
 * @param hasOutcomes false if the log lists orders alone, which then all count as won
 * @param hasDeliveries whether it has a column for them, so that an order without one is really still open
 */
public record QuoteLog(List<LoggedQuote> quotes, boolean hasOutcomes, boolean hasDeliveries) {}
