/** Exact scores of policies, and their comparison. Start at {@link org.lltq.engine.evaluate.PolicyEvaluator}. */
package org.lltq.engine.evaluate;
