/** Rows of text cells from any table, whatever they mean. Start at {@link org.lltq.io.sheet.Sheets}. */
package org.lltq.io.sheet;
