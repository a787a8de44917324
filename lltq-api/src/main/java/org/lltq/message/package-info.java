/** What lltq has to tell a user, as data. The terminal, the page and the reports each word it for their own reader. */
package org.lltq.shop.message;
