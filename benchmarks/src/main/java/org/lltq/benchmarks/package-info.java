/** The measurements of docs/performance.md. Start at {@link org.lltq.benchmarks.Measurements}. */
package org.lltq.benchmarks;
