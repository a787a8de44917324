/**
 * Reputation, customer by customer. {@link org.lltq.shop.customer.LeavingEstimator} learns how much less customers order after being
 * let down, and a {@link org.lltq.shop.customer.CustomerStanding} tells where one of them stands.
 */
package org.lltq.shop.customer;
