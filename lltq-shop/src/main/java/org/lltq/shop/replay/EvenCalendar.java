package org.lltq.shop.replay;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;

/** The calendar of a replay, in which every day is a usual working day. A day's number is thus its epoch day, and its time. */
final class EvenCalendar {
    private EvenCalendar() {}

    /** Returns the scenario on this calendar. A centre with a week of its own keeps that week's hours. */
    static Scenario of(Scenario scenario) {
        Shop real = scenario.shop().orElseThrow();
        Workflow flow = real.workflow();
        List<WorkCentre> centres = flow.workCentres().stream()
                .map(centre -> centre.isOutside()
                        ? centre
                        : WorkCentre.of(
                                centre.name(),
                                centre.machines(),
                                centre.hoursPerDay()
                                        * (real.forMachineAt(centre.name()).workingDaysPerWeek()
                                                / real.workingDaysPerWeek())))
                .toList();
        Shop even = Shop.of(real.hoursPerUnit(), real.hoursPerDay())
                .withWorkdays(List.of(DayOfWeek.values()))
                .withWorkflow(flow.withWorkCentres(centres, flow.dispatch()));
        return scenario.toBuilder().shop(even).build();
    }

    static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
    }
}
