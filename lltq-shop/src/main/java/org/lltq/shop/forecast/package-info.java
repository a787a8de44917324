/**
 * When an order will be done, as a distribution. A {@link org.lltq.shop.forecast.ForecastTrainer} reads the orders as known on a
 * day, and gives a {@link org.lltq.shop.forecast.Forecaster}. That is asked about a {@link
 * org.lltq.shop.forecast.ForecastInput}, from which it takes the numbers that {@code Feature} names.
 */
package org.lltq.shop.forecast;
