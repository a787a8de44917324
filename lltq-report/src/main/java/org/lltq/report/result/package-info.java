/** Each command's result as text and JSON. Start at {@link org.lltq.report.result.PromiseView}. */
package org.lltq.report.result;
