package org.lltq.report.result;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/** The days and hours that a shop works, and why it is closed. */
public record CalendarView(Shop shop, LocalDate from, LocalDate to) {
    private Map<String, Shop> machines() {
        Map<String, Shop> machines = new LinkedHashMap<>();
        shop.workflow().workCentres().stream()
                .filter(centre -> !centre.isOutside())
                .forEach(centre -> machines.put(centre.name(), shop.forMachineAt(centre.name())));
        return machines;
    }

    private String reason(LocalDate date) {
        List<String> reasons = new ArrayList<>();
        if (shop.holidays().contains(date)) {
            reasons.add(shop.holidayName(date).isEmpty() ? "holiday" : "holiday: " + shop.holidayName(date));
        } else if (!shop.workdays().contains(date.getDayOfWeek())) {
            reasons.add("not in the working week");
        }
        shop.workingHours().exceptions().stream()
                .filter(change -> !date.isBefore(change.from()) && !date.isAfter(change.to()))
                .forEach(change -> reasons.add("exception"
                        + change.workCentre().map(centre -> " at " + centre).orElse("") + ": "
                        + amount(change)));
        return String.join("; ", reasons);
    }

    private static String amount(WorkingHours.Change change) {
        if (change.machines().isPresent()) {
            return change.machines().getAsInt() + (change.machines().getAsInt() == 1 ? " machine" : " machines");
        }
        return change.daysLate().isPresent()
                ? Numbers.plain(change.daysLate().getAsDouble()) + "d late"
                : Numbers.plain(change.hours()) + "h";
    }

    public Json json() {
        Map<String, Shop> machines = machines();
        return Json.of(
                "days",
                from.datesUntil(to.plusDays(1)).map(date -> day(date, machines)).toList());
    }

    private Json day(LocalDate date, Map<String, Shop> machines) {
        List<Json> centres = new ArrayList<>();
        machines.forEach((name, machine) -> centres.add(Json.of("name", name).with("hours", machine.hoursOn(date))));
        return Json.of("date", date)
                .with("open", shop.isOpen(date))
                .with("hours", shop.hoursOn(date))
                .with("reason", reason(date))
                .with("workCentres", centres);
    }

    private static String hours(Shop calendar, LocalDate date) {
        return calendar.isOpen(date) ? Numbers.significant(calendar.hoursOn(date), 4) : "closed";
    }

    public String text() {
        Map<String, Shop> columns = machines().isEmpty() ? Map.of("hours", shop) : machines();
        Table table = new Table(Table.row("day", List.copyOf(columns.keySet()), "")).words(0, columns.size() + 1);
        from.datesUntil(to.plusDays(1))
                .forEach(date -> table.add(Table.row(
                        UserText.day(date),
                        columns.values().stream().map(each -> hours(each, date)).toList(),
                        reason(date))));
        return (machines().isEmpty() ? "" : "Hours of each machine\n") + table;
    }
}
