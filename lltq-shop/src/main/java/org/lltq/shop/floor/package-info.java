/**
 * Where the work stands. Nobody reports from the floor, so {@link org.lltq.shop.floor.HistoryReplay} plays the won orders
 * through the centres and corrects itself at each delivery. Time is a count of working days, in which day n ends at n;
 * work is in estimated hours.
 */
package org.lltq.shop.floor;
