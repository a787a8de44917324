/** Describes each field of an order once, for the book, the routes and logs. Start at {@link org.lltq.io.field.OrderFields}. */
package org.lltq.io.field;
