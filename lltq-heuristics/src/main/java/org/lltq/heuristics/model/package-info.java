/** Variants of the model, as examples. {@link org.lltq.heuristics.model.QuadraticPenalty} is the shortest. */
package org.lltq.heuristics.model;
