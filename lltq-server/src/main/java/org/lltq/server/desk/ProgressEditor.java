package org.lltq.server.desk;

import java.util.List;
import java.util.OptionalInt;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Operation;

/** Says where an order stands on the floor. */
public record ProgressEditor(EntryDraft draft) {
    /**
     * Ticks off so many operations, from the first on: of one line, or else of the whole order.
     *
     * @param asBelieved whether this only confirms the replay. Otherwise the later operations are still to do in full
     */
    public void operationsDone(int count, OptionalInt line, boolean asBelieved) {
        draft.inWork(Message.of("canBeTickedOff"));
        List<Operation> route = draft.entry().operations();
        int steps = (line.isPresent() ? ShopLayout.ofLine(route, line.getAsInt()) : route).size();
        if (count < 0 || count > steps) {
            throw Refusal.of(
                    line.isPresent()
                            ? Message.of("lineOperationsRange", count, steps)
                            : Message.of("orderOperationsRange", count, steps));
        }
        List<Operation> left = line.isEmpty()
                ? route.subList(count, steps)
                : RouteEdits.remaining(
                        route,
                        at -> at == line.getAsInt() ? count : draft.entry().operationsDone(at));
        if (!left.equals(RouteEdits.remaining(route, draft.entry()::operationsDone))) {
            boolean confirms =
                    asBelieved && left.size() < draft.entry().operationsLeft().size();
            draft.move(confirms ? FloorEvent.Kind.CONFIRM : FloorEvent.Kind.PROGRESS, draft.today, left);
        }
    }

    /** Says that an operation of a line, counted from 1, is not done after all. It and the later ones go back on the floor. */
    public void putBack(int operation, int line) {
        draft.inWork(Message.of("canBePutBack"));
        List<Operation> route = ShopLayout.ofLine(draft.entry().operations(), line);
        int done = draft.entry().operationsDone(line);
        if (operation <= done || operation > route.size()) {
            throw Refusal.of(Message.of("putBackRange", Setting.of("putBack"), operation, done + 1, route.size()));
        }
        draft.move(FloorEvent.Kind.PUT_BACK, draft.today, route.subList(operation - 1, route.size()));
    }

    public void rush(boolean first) {
        if (first != draft.entry().isRushed()) {
            draft.inWork(Message.of("canBePutFirst"));
            draft.move(first ? FloorEvent.Kind.RUSH : FloorEvent.Kind.CALM, draft.today, List.of());
        }
    }

    public void hold(boolean held) {
        if (held != draft.entry().isOnHold()) {
            draft.inWork(Message.of("canBePutOnHold"));
            draft.move(held ? FloorEvent.Kind.HOLD : FloorEvent.Kind.RESUME, draft.today, List.of());
        }
    }
}
