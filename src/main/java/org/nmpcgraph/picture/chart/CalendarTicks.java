package org.nmpcgraph.picture.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * A horizontal axis of days since 1970 with ticks on round dates. The stock date axis counts its ticks from the left
 * edge, so they jump while panning and half-years fall on any month.
 */
final class CalendarTicks extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double MILLIS_A_DAY = WrittenTime.DAY;
    private static final double PIXELS_A_LETTER = 7;
    private static final double LEAST_GAP = 36;

    /** Ticks lie at whole steps from here. */
    private static final LocalDateTime ANCHOR = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.MILLIS, "HH:mm:ss.SSS", 1, 10, 100, 500),
                    steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 5, 15, 30),
                    steps(ChronoUnit.MINUTES, "d MMM HH:mm", 1, 5, 15, 30),
                    steps(ChronoUnit.HOURS, "d MMM HH:mm", 1, 3, 6, 12),
                    steps(ChronoUnit.DAYS, "d MMM uuuu", 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, "MMM uuuu", 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000))
            .flatMap(steps -> steps)
            .toList();

    private record Step(ChronoUnit unit, int multiple, String pattern) {
        double days() {
            return multiple * unit.getDuration().toMillis() / MILLIS_A_DAY;
        }

        double labelWidth() {
            return PIXELS_A_LETTER * pattern.length();
        }
    }

    private final @Nullable CalendarPeriod period;

    /** Where the rows are periods, no tick parts one, and ticks within a year are named as the rows are. */
    CalendarTicks(@Nullable CalendarPeriod period) {
        this.period = period;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double pixelsADay = area.getWidth() / getRange().getLength();
        Step step = STEPS.stream()
                .flatMap(this::suited)
                .filter(candidate -> candidate.days() * pixelsADay >= candidate.labelWidth() + LEAST_GAP)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern(), Locale.ENGLISH);
        LocalDateTime left =
                LocalDateTime.ofInstant(Instant.ofEpochMilli((long) (getLowerBound() * MILLIS_A_DAY)), ZoneOffset.UTC);
        long first = Math.floorDiv(step.unit().between(ANCHOR, left), step.multiple()) * step.multiple();
        return Stream.iterate(
                        ANCHOR.plus(first, step.unit()),
                        time -> daysOf(time) <= getUpperBound(),
                        time -> time.plus(step.multiple(), step.unit()))
                .filter(time -> daysOf(time) >= getLowerBound())
                .map(time -> new NumberTick(
                        daysOf(time), format.format(time), TextAnchor.TOP_CENTER, TextAnchor.TOP_CENTER, 0))
                .toList();
    }

    private Stream<Step> suited(Step step) {
        if (period == null || step.unit() == ChronoUnit.YEARS) {
            return Stream.of(step);
        }
        return step.unit() == ChronoUnit.MONTHS && step.multiple() % period.months() == 0
                ? Stream.of(new Step(step.unit(), step.multiple(), period.pattern()))
                : Stream.empty();
    }

    private static double daysOf(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli() / MILLIS_A_DAY;
    }

    private static Stream<Step> steps(ChronoUnit unit, String pattern, int... multiples) {
        return IntStream.of(multiples).mapToObj(multiple -> new Step(unit, multiple, pattern));
    }
}
