/** What can be done at the desk. Start at {@link org.lltq.server.desk.Desk}; an {@link org.lltq.server.EntryDraft} holds the rules of a change. */
package org.lltq.server.desk;
