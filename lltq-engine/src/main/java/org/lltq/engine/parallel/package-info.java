/** Runs work in a ForkJoin pool, and stops it. Start at {@link org.lltq.engine.parallel.Execution}. */
package org.lltq.engine.parallel;
