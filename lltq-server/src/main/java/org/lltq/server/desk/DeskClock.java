package org.lltq.server.desk;

import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** The desk's day: the clock's in the shop's time zone, or a rehearsal's, which moves only when it is told to. */
public final class DeskClock {
    private static final Setting TODAY = Setting.of("--today");

    private volatile @Nullable LocalDate rehearsed;
    private volatile LocalTime rehearsedTime = LocalTime.MIDNIGHT;

    private final InstantSource clock;

    public DeskClock(Optional<LocalDate> rehearsed) {
        this(rehearsed, InstantSource.system());
    }

    public DeskClock(Optional<LocalDate> rehearsed, InstantSource clock) {
        this.clock = clock;
        this.rehearsed = rehearsed.orElse(null);
    }

    public LocalDate in(ZoneId zone) {
        LocalDate day = rehearsed;
        return day == null ? LocalDate.ofInstant(clock.instant(), zone) : day;
    }

    /** Returns the real time, to the second, even in a rehearsal. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    LocalTime timeIn(ZoneId zone) {
        return isRehearsed() ? rehearsedTime : LocalTime.ofInstant(clock.instant(), zone);
    }

    public boolean isRehearsed() {
        return rehearsed != null;
    }

    public synchronized void moveTo(LocalDate day, LocalTime time) {
        if (rehearsed == null) {
            throw RefusedException.conflict(Message.of("clockNotRehearsed", TODAY));
        }
        if (day.isBefore(rehearsed)) {
            throw RefusedException.conflict(Message.of("clockGoesBack", rehearsed, day, TODAY));
        }
        rehearsed = day;
        rehearsedTime = time;
    }
}
