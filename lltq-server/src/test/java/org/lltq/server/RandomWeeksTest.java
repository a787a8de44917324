package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Solution;

/** Plays random actions on a one-machine shop, and holds the desk to a plain queue that is recomputed from the start. */
@Tag("slow")
class RandomWeeksTest extends RunningDesk {
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 3, 1);
    private static final int ACTIONS = 70;
    /** Far enough that no order is overdue, which would count it in full. */
    private static final String PROMISE = "2027-12-01";

    private final List<Action> actions = new ArrayList<>();
    private LocalDate today = FIRST_DAY;
    private int quotes;

    /** What stands of the history; {@code order} is 0 for what concerns the whole shop. */
    private record Action(String kind, int order, double hours) {}

    /** Hours on the machine, in turn; counted ones have no order. */
    private static final class Work {
        final int order;
        double hours;

        Work(int order, double hours) {
            this.order = order;
            this.hours = hours;
        }
    }

    /** The floor by the manual's words alone. */
    private static final class Plain {
        final List<Work> queue = new ArrayList<>();
        final Map<Integer, Double> sizes = new HashMap<>();
        final Map<Integer, String> statuses = new HashMap<>();
        double hoursPerDay = 8;

        Plain(List<Action> actions) {
            for (int at = 0; at < actions.size(); at++) {
                boolean countedAgain = actions.stream()
                        .skip(at + 1L)
                        .takeWhile(later -> !later.kind().equals("day"))
                        .anyMatch(later -> later.kind().equals("count"));
                if (!(actions.get(at).kind().equals("count") && countedAgain)) {
                    play(actions.get(at));
                }
            }
        }

        double backlog() {
            return queue.stream().mapToDouble(work -> work.hours).sum();
        }

        private void play(Action action) {
            int order = action.order();
            switch (action.kind()) {
                case "quote" -> {
                    sizes.put(order, action.hours());
                    statuses.put(order, "open");
                }
                case "day" -> work(hoursPerDay);
                case "capacity" -> hoursPerDay = action.hours();
                case "count" -> count(action.hours());
                case "size" -> {
                    double more = action.hours() - sizes.put(order, action.hours());
                    queue.stream()
                            .filter(work -> work.order == order)
                            .forEach(work -> work.hours = Math.max(0, work.hours + more));
                }
                default -> {
                    statuses.put(order, action.kind());
                    queue.removeIf(work -> work.order == order);
                    if (action.kind().equals("won")) {
                        queue.add(new Work(order, sizes.get(order)));
                    }
                }
            }
        }

        private void work(double hours) {
            double left = hours;
            for (Work work : queue) {
                double done = Math.min(left, work.hours);
                work.hours -= done;
                left -= done;
            }
        }

        /** Less takes from the counted hours and then shrinks all alike; more goes first, after what is on the machine. */
        private void count(double hours) {
            double held = backlog();
            if (hours <= held) {
                double ordered = queue.stream()
                        .filter(work -> work.order > 0)
                        .mapToDouble(work -> work.hours)
                        .sum();
                double ofCounts = hours > ordered ? (hours - ordered) / (held - ordered) : 0;
                queue.forEach(work -> work.hours *= work.order == 0 ? ofCounts : hours < ordered ? hours / ordered : 1);
            } else {
                queue.add(
                        (int) Math.min(
                                queue.size(),
                                1
                                        + queue.stream()
                                                .takeWhile(work -> work.hours < 1e-9)
                                                .count()),
                        new Work(0, hours - held));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theBacklogIsThatOfAPlainQueueAndSurvivesARestartAndAnExport(long seed) throws Exception {
        Random random = new Random(seed);
        for (int step = 0; step < ACTIONS; step++) {
            act(random);
            Plain plain = new Plain(actions);
            assertThat(backlog()).as("after " + actions).isCloseTo(plain.backlog(), within(1e-5));
        }
        Plain plain = new Plain(actions);
        for (int order = 1; order <= quotes; order++) {
            assertThat(get("quotes/" + order).get("status").asText()).isEqualTo(plain.statuses.get(order));
        }
        assertSurvives();
    }

    private void act(Random random) throws Exception {
        Plain plain = new Plain(actions);
        int order = 1 + random.nextInt(Math.max(1, quotes));
        String path = "quotes/" + order;
        String status = plain.statuses.getOrDefault(order, "none");
        double hours = 3 + 4 * random.nextInt(12);
        int choice = random.nextInt(20);
        if (choice < 3 || quotes == 0) {
            call(
                    201,
                    "POST",
                    "quotes",
                    "{'size': '" + hours + "h', 'customer': 'oem', 'promiseDate': '" + PROMISE + "', 'validUntil': '"
                            + PROMISE + "'}");
            actions.add(new Action("quote", ++quotes, hours));
        } else if (choice < 6) {
            today = today.plusDays(today.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
            moveTo(today.toString());
            actions.add(new Action("day", 0, 0));
        } else if (choice < 8) {
            call(200, "PATCH", "state", "{'backlog': '" + 3 * hours + "h'}");
            actions.add(new Action("count", 0, 3 * hours));
        } else if (choice < 9) {
            double capacity = 24 - plain.hoursPerDay;
            shop = capacity == 8 ? SHOP : Faster.SHOP;
            restart(today.toString());
            actions.add(new Action("capacity", 0, capacity));
        } else if (choice < 11
                && hours != plain.sizes.get(order)
                && (status.equals("open")
                        || plain.queue.stream().anyMatch(work -> work.order == order && work.hours > 1e-9))) {
            call(200, "PATCH", path, "{'size': '" + hours + "h'}");
            actions.add(new Action("size", order, hours));
        } else if (choice < 13) {
            int last = IntStream.range(0, actions.size())
                    .filter(at -> actions.get(at).order() == order)
                    .max()
                    .orElseThrow();
            boolean any = !actions.get(last).kind().equals("quote");
            call(any ? 200 : 409, "POST", path + "/undo", "");
            if (any) {
                actions.remove(last);
            }
        } else if (!status.equals("delivered")) {
            List<String> next = status.equals("won")
                    ? List.of("cancelled", "delivered", "open")
                    : status.equals("cancelled")
                            ? List.of("open")
                            : status.equals("open") ? List.of("won", "won", "won", "lost") : List.of("won");
            String to = next.get(random.nextInt(next.size()));
            mark(path, to);
            actions.add(new Action(to, order, 0));
        }
    }

    private static final class Faster {
        static final Solution SHOP = shopWith("shop.hoursPerDay=16", "shop.hoursPerUnit=8");
    }

    private static final class Routed {
        static final Solution SHOP = shopWith(
                "shop.dispatch=dueDate",
                "shop.workCentres=[{name: saw}, {name: mill, machines: 2}, {name: plating, outside: 2d}]");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void whateverIsDoneInARoutedShopSurvivesARestartAndAnExport(long seed) throws Exception {
        Random random = new Random(seed);
        shop = Routed.SHOP;
        restart(today.toString());
        for (int step = 0; step < 3 * ACTIONS; step++) {
            String day = today.plusDays(random.nextInt(12) - 4).toString();
            String route = "'operations': [{'workCentre': 'saw', 'size': '" + (1 + random.nextInt(9)) + "h'}, "
                    + (random.nextBoolean() ? "{'workCentre': 'plating'}, " : "") + "{'workCentre': 'mill', 'size': '"
                    + (1 + random.nextInt(40)) + "h', 'description': '=1, é'}]";
            List<String> changes = List.of(
                    "'status': 'won'",
                    "'status': 'won'",
                    "'status': 'won'",
                    "'status': '"
                            + List.of("open", "lost", "expired", "cancelled", "delivered")
                                    .get(random.nextInt(5)) + "'",
                    "'status': 'delivered', 'deliveredOn': '" + day + "'",
                    route,
                    "'size': '33h'",
                    "'promiseDate': '" + day + "'",
                    "'wonOn': '" + day + "'",
                    "'price': " + step,
                    "'operationsDone': " + random.nextInt(3),
                    "'deliverPart': '2h'",
                    "'rush': " + random.nextBoolean(),
                    "'onHold': " + random.nextBoolean(),
                    "'putBack': 1",
                    "'note': '-a\\n b'");
            int choice = random.nextInt(30);
            String order = "quotes/" + (1 + random.nextInt(Math.max(1, quotes)));
            if (choice < 3) {
                call(
                        201,
                        "POST",
                        "quotes",
                        "{'customer': 'oem', 'validUntil': '" + today.plusDays(3) + "', 'reference': '"
                                + (random.nextBoolean() ? "" : "R" + step) + "', " + route + "}");
                quotes++;
            } else if (choice < 5) {
                today = today.plusDays(1);
                moveTo(today.toString());
            } else if (choice < 6) {
                call(200, "PATCH", "state", "{'backlog': 'mill=" + random.nextInt(90) + "h'}");
            } else if (choice < 7) {
                call(
                        200,
                        "POST",
                        "exceptions",
                        "{'date': '" + day + "', 'workCentre': 'saw', 'hours': " + random.nextInt(12) + "}");
            } else {
                String body = "{" + changes.get(random.nextInt(changes.size())).replace('\'', '"') + "}";
                HttpResponse<String> answer =
                        choice < 9 ? send("POST", "/api/" + order + "/undo", "") : send("PATCH", "/api/" + order, body);
                assertThat(answer.statusCode()).as(body + answer.body()).isIn(200, 400, 404, 409);
            }
        }
        assertSurvives();
    }

    private List<JsonNode> seen() throws Exception {
        return List.of(
                state(),
                get("quotes?limit=500"),
                get("floor"),
                call(200, "POST", "inquiries", "{'size': '8h', 'customer': 'oem'}"));
    }

    private void assertSurvives() throws Exception {
        List<JsonNode> running = seen();
        String export = send("GET", "/api/export", "").body();
        restart(today.toString());
        assertThat(seen()).isEqualTo(running);
        assertThat(importing(export).get("changes")).isEmpty();
        server.close();
        server = start("other.db", "127.0.0.1", null, today.toString());
        assertThat(importing(export).get("imported").asInt()).isEqualTo(quotes);
        assertThat(send("GET", "/api/export", "").body()).isEqualTo(export);
        assertThat(seen()).isEqualTo(running);
    }
}
