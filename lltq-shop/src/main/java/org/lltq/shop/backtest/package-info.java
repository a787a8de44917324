/** Tries the forecast on a shop's own past. Start at {@link org.lltq.shop.backtest.Backtester}. */
package org.lltq.shop.backtest;
