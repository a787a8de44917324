/** The value of a fixed policy over an infinite horizon, a linear system. Start at {@link org.lltq.engine.policy.PolicyValue}. */
package org.lltq.engine.policy;
