/** Immutable values: what is asked, and what is answered. Start at {@link org.lltq.api.Scenario} and {@link org.lltq.api.Solution}. */
package org.lltq.api;
