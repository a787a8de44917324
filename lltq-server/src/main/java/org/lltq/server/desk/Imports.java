package org.lltq.server.desk;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lltq.io.log.LogReading;
import org.lltq.message.Message;
import org.lltq.server.book.DeskChange;
import org.lltq.shop.floor.CapacityHistory;

/**
 * Takes files into the book, and out again, one at a time. The desk is locked only while a file is stored. A caller that needs both
 * locks takes this one first.
 */
public final class Imports {
    /** A quote waits this long for an import to be stored, and is then told why it cannot be saved yet. */
    private static final int PATIENCE_SECONDS = 5;

    private final Desk desk;
    private volatile CountDownLatch storing = new CountDownLatch(0);

    Imports(Desk desk) {
        this.desk = desk;
    }

    /** Returns what a file would do, and stores nothing. */
    public ImportPlan plan(LogReading reading, ImportPlan.Refused refused, Consumer<Message> warnings) {
        ImportPlan plan = new ImportPlan(reading, desk.book(), desk.quoter().scenario(), desk.today(), warnings);
        plan.leaveOut(refused);
        return plan;
    }

    /** Adds a file's new quotes and updates the known ones but those refused, all or none. */
    public synchronized ImportPlan add(
            LogReading reading, ImportPlan.Refused refused, ImportBatch batch, Consumer<Message> warnings) {
        ImportPlan plan = plan(reading, refused, warnings);
        if (plan.changesNothing()) {
            return plan;
        }
        if (!whileStoring(() -> store(plan, batch))) {
            return add(reading, refused, batch, repeated -> {});
        }
        desk.reloadAside();
        return plan;
    }

    /** Returns false if the shop's settings have changed since the plan was made. */
    private boolean store(ImportPlan plan, ImportBatch batch) {
        if (!plan.isFor(desk.quoter().scenario())) {
            return false;
        }
        plan.followBook();
        plan.listSettings().forEach(batch::watch);
        batch.listAnyway();
        CapacityHistory before = desk.book().capacityHistory();
        CapacityHistory after = before.plus(plan.capacityHistory());
        desk.write(writes -> {
            plan.writeTo(writes);
            writes.set(after);
            batch.note(writes, after.minus(before));
        });
        return true;
    }

    /** Takes an import or a pass back, and tells what that did. */
    public synchronized List<Message> undo(DeskChange.Made made) {
        return whileStoring(() -> {
            ImportUndo undo = new ImportUndo(desk.book(), made.change().trace());
            desk.storeCapacity(writes -> {
                undo.writeTo(writes);
                writes.undo(made);
            });
            return undo.effects();
        });
    }

    private <T> T whileStoring(Supplier<T> work) {
        storing = new CountDownLatch(1);
        try {
            synchronized (desk) {
                return work.get();
            }
        } finally {
            storing.countDown();
        }
    }

    /** Waits a little for an import that is being stored, and then refuses. */
    public void awaitStored() throws InterruptedException {
        if (!storing.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new RefusedException(RefusedException.TOO_MANY, Message.of("importBeingStored"));
        }
    }
}
