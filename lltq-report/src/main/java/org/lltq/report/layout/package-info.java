/** Tables for the terminal, and self-contained HTML reports. Start at {@link org.lltq.report.layout.HtmlReport}. */
package org.lltq.report.layout;
