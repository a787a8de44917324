/** Everything that lltq tells a user, as data that is worded where it is shown. Start at {@link org.lltq.message.Message}. */
package org.lltq.message;
