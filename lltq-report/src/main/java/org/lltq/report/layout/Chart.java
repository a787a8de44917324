package org.lltq.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lltq.api.Scenario;
import org.lltq.api.spi.Axis;
import org.lltq.api.study.HeatMap;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;

/** What to draw; {@code charts.js} knows how. */
public record Chart(String title, Json data) {
    /** Points to join by a line, or to leave as dots. */
    public record Series(String name, boolean joined, List<List<Double>> points) {
        public static <T> Series line(String name, List<T> items, Function<T, List<Double>> point) {
            return new Series(name, true, items.stream().map(point).toList());
        }

        public static Series dot(String name, List<Double> point) {
            return new Series(name, false, List.of(point));
        }
    }

    public static Chart bars(String title, String unit, List<String> categories, Map<String, List<Double>> series) {
        List<Json> named = new ArrayList<>();
        series.forEach((name, values) -> named.add(Json.of("name", name).with("values", values)));
        return new Chart(
                title,
                Json.of("kind", "bars")
                        .with("y", unit)
                        .with("categories", categories)
                        .with("series", named));
    }

    public static Chart plot(String title, String x, String y, List<Series> series) {
        return new Chart(
                title, Json.of("kind", "plot").with("x", x).with("y", y).with("series", series));
    }

    public static Chart heatMap(HeatMap map, Scenario scenario) {
        Units units = Units.of(scenario);
        boolean bySize = map.across() == Axis.ORDER_SIZE;
        Function<Double, String> columnName = bySize ? units::work : units::time;
        String whom = scenario.customers().size() == 1 ? "" : " for " + map.customer();
        return new Chart(
                "Lead time" + whom
                        + (bySize
                                ? " at reputation " + units.time(map.fixed())
                                : " at size " + units.work(map.fixed())),
                Json.of("kind", "heat")
                        .with("x", bySize ? "order size" : "reputation (higher is worse)")
                        .with("y", "backlog")
                        .with("columns", map.columns().stream().map(columnName).toList())
                        .with("rows", map.backlogs().stream().map(units::time).toList())
                        .with("unit", units.shop().isPresent() ? "d" : "")
                        .with("min", units.timeValue(scenario.leadTime().min()))
                        .with("max", units.timeValue(scenario.leadTime().longest()))
                        .with(
                                "cells",
                                map.leadTimes().stream()
                                        .map(lead -> lead < 0 ? Double.NaN : units.timeValue(lead))
                                        .toList()));
    }
}
