/**
 * When an order will be done, as a distribution. {@link org.lltq.shop.forecast.RouteTiming} times its route against the loads,
 * and {@link org.lltq.shop.forecast.Experience} learns how such times have turned out.
 */
package org.lltq.shop.forecast;
