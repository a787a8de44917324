/** The optimum and its choices, in time about linear in the states. Start at {@link org.lltq.engine.kernel.envelope.EnvelopeKernel}. */
package org.lltq.engine.kernel.envelope;
