/**
 * What another way of quoting, or another machine, would be worth to a shop. Its own inquiries are sent through its own floor again,
 * and get the dates that a desk would give. Start at {@link org.lltq.shop.replay.WorthReplay}.
 */
package org.lltq.shop.replay;
