/** The rules by which shops quote without solving. Start at {@link org.lltq.heuristics.rule.CapableToPromiseRule}. */
package org.lltq.heuristics.rule;
