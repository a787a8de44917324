/** One stage of the model, written to be read. Start at {@link org.lltq.engine.bellman.PlainKernel}; every tuned kernel is held to it. */
package org.lltq.engine.bellman;
