/** Estimates a scenario from a log, and says what the log cannot tell. Start at {@link org.lltq.shop.fit.ScenarioFitter}. */
package org.lltq.shop.fit;
