/** Self-contained HTML reports. Start at {@link org.lltq.io.report.HtmlReport}. */
package org.lltq.io.report;
