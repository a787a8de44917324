/** Self-contained HTML reports. Start at {@link org.lltq.io.report.Page}. */
package org.lltq.io.report;
