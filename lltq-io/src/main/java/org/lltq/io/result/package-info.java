/** Each command's result as text and JSON. Start at {@link org.lltq.io.result.PromiseView}. */
package org.lltq.io.result;
