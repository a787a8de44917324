/** The paper's three search heuristics, and a local search. Start at {@link org.lltq.heuristics.search.OrderSizeHeuristic}. */
package org.lltq.heuristics.search;
