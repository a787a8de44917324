/** A fit and a backtest as text, JSON and pages. Start at {@link org.lltq.report.fit.FitView}. */
package org.lltq.report.fit;
