package org.nmpcgraph.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.series.calendar.RowSchedule;
import org.nmpcgraph.series.calendar.SummerTime;

/** Gives the times that follow a record of calendar times: by the schedule of its latest rows, or by their usual step. */
final class Continuation implements LongUnaryOperator {
    private static final long DAY = Rhythm.DAY;
    private static final int RECENT_ROWS = 60;

    /** Enough to show which days of the week are left out. */
    private static final int RECENT_DAYS = 56;

    private final Rhythm rhythm;
    private final long stepStart;
    private final long stepEnd;

    /** What to add to a time so that its date is that of the place where it was stamped. */
    private final long lead;

    private final long[] recent;
    private final Optional<RowSchedule> schedule;

    private Continuation(long[] times, Rhythm rhythm, long lead) {
        this.rhythm = rhythm;
        this.lead = lead;
        int end = Steps.usualStepEnd(times.length, row -> (double) times[row]);
        stepStart = times[end - 1];
        stepEnd = times[end];
        recent = Arrays.copyOfRange(times, Math.max(0, times.length - RECENT_ROWS), times.length);
        schedule = rhythm.isMonthly() || keepsOneStep() ? Optional.empty() : RowSchedule.of(recentDays(times));
    }

    /** What gives the time after each time. */
    static LongUnaryOperator of(long[] times, boolean utc, Rhythm rhythm) {
        if (!utc) {
            return new Continuation(times, rhythm, 0);
        }
        return SummerTime.behind(times)
                .<LongUnaryOperator>map(summer -> {
                    long[] onTheClock =
                            Arrays.stream(times).map(summer::onTheClock).toArray();
                    Continuation steady = inAnyZone(onTheClock, Rhythm.of(onTheClock, true));
                    return time -> summer.offTheClock(steady.applyAsLong(summer.onTheClock(time)));
                })
                .orElseGet(() -> inAnyZone(times, rhythm));
    }

    @Override
    public long applyAsLong(long time) {
        if (schedule.isEmpty()) {
            return rhythm.next(time, stepStart, stepEnd);
        }
        long next = stepEnd - stepStart < DAY / 2 + 1 ? time + stepEnd - stepStart : time + DAY;
        return dayOf(next).equals(dayOf(time))
                ? next
                : next + ChronoUnit.DAYS.between(dayOf(next), schedule.get().after(dayOf(time))) * DAY;
    }

    /** Midnight east of Greenwich falls on the evening before, which hides a rule such as the first weekday. */
    private static Continuation inAnyZone(long[] times, Rhythm rhythm) {
        Continuation asStamped = new Continuation(times, rhythm, 0);
        Continuation eastern = new Continuation(times, rhythm, Math.floorMod(-times[times.length - 1], DAY));
        return eastern.foretold() > asStamped.foretold() ? eastern : asStamped;
    }

    /** How many of the latest rows follow from the row before. */
    private long foretold() {
        return IntStream.range(1, recent.length)
                .filter(row -> applyAsLong(recent[row - 1]) == recent[row])
                .count();
    }

    private LocalDate dayOf(long time) {
        return Rhythm.date(time + lead);
    }

    /** Every 14 days is not twice a month, although a few months may look like it. */
    private boolean keepsOneStep() {
        long step = ChronoUnit.DAYS.between(dayOf(stepStart), dayOf(stepEnd));
        return step > 1
                && Arrays.stream(recent)
                        .allMatch(time -> ChronoUnit.DAYS.between(dayOf(recent[0]), dayOf(time)) % step == 0);
    }

    private List<LocalDate> recentDays(long[] times) {
        List<LocalDate> days = new ArrayList<>();
        for (int row = times.length - 1; row >= 0 && days.size() < RECENT_DAYS; row--) {
            LocalDate day = dayOf(times[row]);
            if (days.isEmpty() || !days.get(0).equals(day)) {
                days.add(0, day);
            }
        }
        return days;
    }
}
