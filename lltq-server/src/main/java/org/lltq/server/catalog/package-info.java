/** The parts and customers that the desk knows, from what a planner saved and from the book. */
package org.lltq.server.catalog;
