package org.lltq.shop.replay;

/**
 * How a shop fares. A figure that the log cannot support is NaN.
 *
 * @param leadDays the mean working days promised to the orders that were won
 * @param revenue a year; {@code profit} is the margin on it, less the penalties for lateness
 */
public record Figures(double leadDays, double shareWon, double promisesKept, double revenue, double profit) {}
