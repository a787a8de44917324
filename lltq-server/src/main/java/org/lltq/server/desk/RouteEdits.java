package org.lltq.server.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Operation;

/** Changes a route's hours, and keeps what its outside steps take. */
final class RouteEdits {
    private RouteEdits() {}

    /** Returns the route at another total. Where it has no hours yet, its steps on machines share them equally. */
    static List<Operation> scaled(List<Operation> route, double hours, Predicate<Operation> isOutside) {
        double before = route.stream().mapToDouble(Operation::hours).sum();
        Predicate<Operation> works =
                step -> before > 0 ? step.hours() > 0 : step.outsideDays().isEmpty() && !isOutside.test(step);
        long working = route.stream().filter(works).count();
        if (working == 0) {
            return Stream.concat(route.stream(), Stream.of(Operation.of(hours))).toList();
        }
        return route.stream()
                .map(step -> works.test(step)
                        ? new Operation(
                                step.workCentre(),
                                Math.rint(1e9 * (before > 0 ? step.hours() * hours / before : hours / working)) / 1e9,
                                step.outsideDays(),
                                step.line())
                        : step)
                .toList();
    }

    /** Returns a route without so many operations at the start of each line. */
    static List<Operation> remaining(List<Operation> route, IntUnaryOperator doneOfLine) {
        return route.stream()
                .map(Operation::line)
                .distinct()
                .flatMap(line -> ShopLayout.ofLine(route, line).stream().skip(doneOfLine.applyAsInt(line)))
                .toList();
    }

    /** Returns a file's route. An outside step without a duration takes that of the book's step at the same centre. */
    static List<Operation> withDurationsOf(List<Operation> held, List<Operation> filed) {
        List<Operation> unmatched = new ArrayList<>(held);
        List<Operation> route = new ArrayList<>();
        for (Operation step : filed) {
            Operation namesake = unmatched.stream()
                    .filter(other -> other.workCentre().equalsIgnoreCase(step.workCentre()))
                    .findFirst()
                    .orElse(step);
            unmatched.remove(namesake);
            route.add(
                    step.outsideDays().isEmpty() && namesake.outsideDays().isPresent()
                            ? new Operation(step.workCentre(), 0, namesake.outsideDays(), 0)
                            : step);
        }
        return route;
    }
}
