/** The optimum over many stages, in vectorised rows. Start at {@link org.lltq.engine.kernel.scan.ScanKernel}. */
package org.lltq.engine.kernel.scan;
