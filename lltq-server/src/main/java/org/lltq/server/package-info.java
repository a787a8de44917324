/** The quote desk. Start at {@link org.lltq.server.DeskServer}, which joins the book, the desk and the routes. */
package org.lltq.server;
