/** The book and the floor as the routes show them. Nothing here changes or decides anything. */
package org.lltq.server.view;
