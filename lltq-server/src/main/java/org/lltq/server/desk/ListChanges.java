package org.lltq.server.desk;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.message.Message;
import org.lltq.server.book.BookList;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.DeskChange;

/**
 * Saves and forgets the records of the parts or the customers.
 *
 * @param <T> the record
 */
public record ListChanges<T>(Desk desk, BookList<T> list) {
    public String version(String name) {
        return list.content(name).map(Precondition::versionOf).orElse(Precondition.ABSENT);
    }

    public void save(String name, T record, Precondition seen) {
        synchronized (desk) {
            if (!list.saved(name).equals(Optional.of(record))) {
                seen.require(
                        version(name),
                        () -> Message.of(seen.expectsNothing() ? "nameExists" : "nameChangedSinceSeen", name));
                write(name, Message.of("historyNameSaved", name), writes -> list.save(writes, record));
            }
        }
    }

    public void forget(String name) {
        synchronized (desk) {
            if (list.saved(name).isEmpty()) {
                throw new RefusedException(RefusedException.NOT_FOUND, Message.of("nameNotSaved", name));
            }
            write(name, Message.of("historyNameForgotten", name), writes -> list.remove(writes, name));
        }
    }

    private void write(String name, Message words, Consumer<BookWrites> work) {
        String setting = list.settingOf(name);
        DeskChange change = DeskChange.ofSettings(DeskChange.Area.LISTS, setting, desk.book(), List.of(setting));
        desk.store(work.andThen(writes -> writes.made(change, words)));
    }
}
