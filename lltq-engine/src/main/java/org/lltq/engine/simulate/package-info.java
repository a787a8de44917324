/** Scores from playing single customers. Start at {@link org.lltq.engine.simulate.Simulator}. */
package org.lltq.engine.simulate;
