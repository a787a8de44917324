/** Numbers, units, tables, CSV and JSON as text. Start at {@link org.lltq.io.text.Json} or {@link org.lltq.io.text.Units}. */
package org.lltq.io.text;
