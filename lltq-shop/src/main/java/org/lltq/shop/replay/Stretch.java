package org.lltq.shop.replay;

import java.util.List;

/**
 * Some days of a replay, in one world.
 *
 * @param to the day after the last
 * @param arrivals in order of their days
 */
record Stretch(World world, int from, int to, List<Arrival> arrivals) {}
