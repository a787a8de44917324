package org.lltq.shop.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Places an order's operations on the centres of a layout. */
public record Routing(ShopLayout layout) {
    /**
     * Places operations. Work at no known centre visits every centre with machines, in proportion to their capacity.
     *
     * @param estimate the hours to share out if the operations have none
     */
    public Route route(List<Operation> operations, Item item, double estimate) {
        double unplaced = 0;
        int[] visited = new int[operations.size() + layout.size()];
        double[] hours = new double[visited.length];
        double[] outsideDays = new double[visited.length];
        int steps = 0;
        double visitedCapacity = 0;
        boolean sized = false;
        for (Operation operation : operations) {
            int centre = layout.listsCentres() ? layout.indexOf(operation.workCentre()) : -1;
            if (centre < 0) {
                unplaced += operation.hours();
            } else if (layout.centre(centre).isOutside()) {
                visited[steps] = centre;
                outsideDays[steps++] =
                        operation.outsideDays().orElse(layout.centre(centre).outsideDays());
            } else {
                visited[steps] = centre;
                hours[steps++] = operation.hours();
                visitedCapacity += layout.capacity(centre);
                sized |= operation.hours() > 0;
            }
        }
        if (unplaced == 0 && !sized) {
            for (int step = 0; step < steps && visitedCapacity > 0; step++) {
                hours[step] = estimate * layout.capacity(visited[step]) / visitedCapacity;
            }
            // Outside steps alone are a whole route, unless something is said to be made.
            unplaced = steps == 0 || visitedCapacity == 0 && item.quantity().isPresent() ? estimate : 0;
        }
        for (int centre = 0; centre < layout.size() && (unplaced > 0 || !layout.listsCentres()); centre++) {
            if (!layout.centre(centre).isOutside()) {
                visited[steps] = centre;
                hours[steps++] = unplaced * layout.shareOfCapacity(centre);
            }
        }
        // Material that comes on a day can be worked on that day.
        return new Route(
                Arrays.copyOf(visited, steps),
                Arrays.copyOf(hours, steps),
                Arrays.copyOf(outsideDays, steps),
                item.materialDate().map(day -> layout.time(day.minusDays(1))).orElse(Route.AT_ONCE),
                item.materialDays().orElse(0));
    }

    /**
     * Places each line of an order, with the estimate for its item and price where it has no hours. It goes by the machines
     * of the request's day, so that a later change moves no hours to another centre.
     */
    public Route route(Order order, ToDoubleBiFunction<Item, OptionalDouble> estimate) {
        Routing then = new Routing(layout.on(OrderDays.of(order.requested())));
        if (order.lineItems().isEmpty()) {
            return then.route(order.route(), order.item(), estimate.applyAsDouble(order.item(), order.price()));
        }
        List<Route> lines = new ArrayList<>();
        for (LineItem line : order.lineItems()) {
            double hours = estimate.applyAsDouble(line.item(), line.price());
            lines.add(then.route(ShopLayout.ofLine(order.route(), lines.size()), line.item(), hours));
        }
        return Route.sideBySide(lines);
    }

    /** The inverse of {@link #route}, without the steps that have no work. */
    public List<Operation> operations(Route route) {
        return IntStream.range(0, route.steps())
                .filter(step -> route.hours(step) > 0
                        || layout.centre(route.centre(step)).isOutside())
                .mapToObj(step -> route.hours(step) > 0
                        ? new Operation(layout.centre(route.centre(step)).name(), route.hours(step))
                        : Operation.outside(layout.centre(route.centre(step)).name(), route.outsideDays(step)))
                .toList();
    }
}
