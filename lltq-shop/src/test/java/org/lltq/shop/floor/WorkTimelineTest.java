package org.lltq.shop.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;

class WorkTimelineTest {
    private static final LocalDate THURSDAY = LocalDate.of(2027, 3, 4);

    private final Shop shop =
            Shop.of(1, 8).withWorkingHours(new WorkingHours(Map.of(DayOfWeek.FRIDAY, 4.0), List.of()));
    private final WorkTimeline timeline = new WorkTimeline(shop);
    private final double thursday = timeline.time(THURSDAY);

    @Test
    void aHalfDayEndsAfterHalfADay() {
        assertThat(DoubleStream.of(0.2, 0.3, 0.9, 1.1)
                        .map(after -> timeline.nearestDayEnd(thursday + after) - thursday))
                .containsExactly(0.0, 0.5, 0.5, 1.5);
    }

    @Test
    void whenAMachineHasWorkedIsTheInverseOfWhatItHasWorked() {
        Shop machine = shop.withWorkingHours(
                new WorkingHours(Map.of(DayOfWeek.FRIDAY, 12.0, DayOfWeek.MONDAY, 2.0), List.of()));
        assertThat(timeline.worked(machine, thursday + 0.25) - timeline.worked(machine, thursday))
                .isCloseTo(0.75, within(1e-9));
        for (double after = 0.1; after < 6; after += 0.3) {
            assertThat(timeline.whenWorked(machine, timeline.worked(machine, thursday + after)))
                    .isCloseTo(thursday + after, within(1e-7));
        }
    }
}
