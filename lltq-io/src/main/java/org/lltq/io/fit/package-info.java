/** A fit and a backtest as text, JSON and pages. Start at {@link org.lltq.io.fit.FitView}. */
package org.lltq.io.fit;
