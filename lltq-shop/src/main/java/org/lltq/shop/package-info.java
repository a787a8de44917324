/**
 * A real shop in hours and dates. {@link org.lltq.shop.Shops} fits a scenario to a log of past quotes, and a {@link
 * org.lltq.shop.Planner} goes from a list of orders to a promised date.
 */
package org.lltq.shop;
