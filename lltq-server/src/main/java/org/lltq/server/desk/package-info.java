/** What can be done at the desk. Start at {@link org.lltq.server.desk.Desk}; an {@link org.lltq.server.desk.EntryDraft} leads to the rules of a change. */
package org.lltq.server.desk;
