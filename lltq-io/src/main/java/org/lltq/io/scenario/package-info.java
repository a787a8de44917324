/** The scenario file, in and out. Start at {@link org.lltq.io.scenario.ScenarioParser}. */
package org.lltq.io.scenario;
