/** A stage in which a search heuristic chooses. Start at {@link org.lltq.engine.kernel.search.SearchKernel}. */
package org.lltq.engine.kernel.search;
