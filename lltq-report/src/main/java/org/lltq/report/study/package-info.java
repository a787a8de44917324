/** A study as text, CSV and a page. Start at {@link org.lltq.report.study.StudyOutput}. */
package org.lltq.report.study;
