package org.lltq.api.log;

import java.util.List;

/**
 * A shop's past quotes, in order of request.
 *
 * @param hasOutcomes false if the log lists orders alone, which then all count as won
 */
public record QuoteLog(List<LoggedQuote> quotes, boolean hasOutcomes) {}
