package org.lltq.engine.solve;

import org.lltq.api.Convergence;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;

/**
 * What the stages of a horizon leave.
 *
 * @param future the values that the first customer looks ahead to
 * @param value W(0,0) after the last stage
 * @param kernel the one that ran that stage
 */
record HorizonResult(ValueTable future, double value, Convergence convergence, Kernel kernel) {}
