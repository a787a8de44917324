/** What the tuned kernels in the packages below share. Start at {@link org.lltq.engine.kernel.BracketRows}, the part of a gain that many states have in common. */
package org.lltq.engine.kernel;
