package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.log.Standing;
import org.lltq.engine.history.History;
import org.lltq.engine.history.WonOrder;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;

/** The book's won orders, held in memory so that an inquiry never waits for the disk. */
final class Queue {
    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::wonOn).thenComparingLong(Place::turn);

    private final Scenario scenario;
    private final Shop shop;
    private final NavigableMap<Place, WonOrder> orders = new TreeMap<>(ORDER);
    private Optional<Book.Correction> correction;
    private long lastTurn;
    private volatile @Nullable View view;

    private record Place(LocalDate wonOn, long turn) {}

    /** The queue as it stands on one day. */
    record View(Standing standing, History history, List<Place> places) {
        /** Returns the working days by which a won order is, or is projected to be, late; NaN if that is unknown. */
        double lateness(Entry entry) {
            int position = entry.wonOn() == null
                    ? -1
                    : Collections.binarySearch(places, new Place(entry.wonOn(), entry.turn()), ORDER);
            return position < 0 ? Double.NaN : history.lateness(position);
        }
    }

    Queue(Scenario scenario, Book book) {
        this.scenario = scenario;
        shop = scenario.shop().orElseThrow();
        correction = book.lastCorrection();
        lastTurn = correction.map(Book.Correction::turn).orElse(0L);
        book.forEach(this::add);
    }

    synchronized long nextTurn() {
        return ++lastTurn;
    }

    synchronized void add(Entry entry) {
        lastTurn = Math.max(lastTurn, entry.turn());
        if (entry.wonOn() != null) {
            orders.put(
                    new Place(entry.wonOn(), entry.turn()),
                    WonOrder.of(shop, entry.quote(), entry.wonOn(), LocalDate.MAX));
        }
    }

    synchronized void remove(Entry entry) {
        if (entry.wonOn() != null) {
            orders.remove(new Place(entry.wonOn(), entry.turn()));
        }
    }

    synchronized void correct(Book.Correction made) {
        correction = Optional.of(made);
    }

    View on(LocalDate today) {
        View known = view;
        return known != null && known.standing.on().equals(today) ? known : refresh(today);
    }

    /** Makes the changes so far visible; until then inquiries are answered from the view before them. */
    synchronized View refresh(LocalDate today) {
        Optional<History.Correction> counted = correction.map(made -> new History.Correction(
                WonOrder.dayNumber(shop, made.on()),
                made.hours() / shop.hoursPerDay(),
                orders.headMap(new Place(made.on(), made.turn()), true).size()));
        History history = new History(new ArrayList<>(orders.values()), counted, WonOrder.dayNumber(shop, today), true);
        View fresh = new View(history.standing(scenario, today), history, new ArrayList<>(orders.keySet()));
        view = fresh;
        return fresh;
    }
}
