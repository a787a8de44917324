/** From stages to a solution. Start at {@link org.lltq.engine.solve.Solver}; {@link org.lltq.engine.solve.KernelSelector} chooses how a stage is computed. */
package org.lltq.engine.solve;
