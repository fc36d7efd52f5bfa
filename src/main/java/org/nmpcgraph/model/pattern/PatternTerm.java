package org.nmpcgraph.model.pattern;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.series.Clock;

/**
 * One group of columns that come from time alone.
 *
 * @param size how many: a sine and a cosine for each wave, or one for each slot
 * @param start on the model's clock, where a trend is 0, or a course or a found period begins
 * @param length on that clock, the time in which a trend rises by 1, or the course or the period
 * @param holidays for the shapes that are made of them
 */
public record PatternTerm(
        PatternShape shape, int size, double start, double length, Optional<HolidayColumns> holidays) {
    /** A trend fades within this share of the time that it was seen for, or else within so many usual steps. */
    private static final double LIFE_OF_TREND = 1.0 / 6;

    private static final double SHORTEST_LIFE_OF_TREND = 50;

    public PatternTerm(PatternShape shape, int size, double start, double length) {
        this(shape, size, start, length, Optional.empty());
    }

    public static PatternTerm ofHolidays(PatternShape shape, HolidayColumns holidays) {
        return new PatternTerm(shape, holidays.sizeOf(shape), 0, 1, Optional.of(holidays));
    }

    static PatternTerm ofCalendar(PatternShape shape, int size) {
        return new PatternTerm(shape, size, 0, 1);
    }

    public Regressors columnsAt(Moments moments) {
        if (holidays.isPresent()) {
            return holidays.get().columnsAt(shape, moments);
        }
        if (shape.firstHarmonic() > 0) {
            return new Regressors.Dense(IntStream.range(0, moments.rows())
                    .mapToObj(row -> wavesAt(phaseAt(moments, row)))
                    .toArray(double[][]::new));
        }
        IntStream rows = IntStream.range(0, moments.rows());
        return switch (shape) {
            case TREND ->
                Regressors.Dense.ofColumn(
                        rows.mapToDouble(row -> trendAt(moments, row)).toArray());
            case COURSE ->
                new Regressors.Dense(
                        rows.mapToObj(row -> courseAt(moments.times()[row])).toArray(double[][]::new));
            case MONTH_LENGTH ->
                Regressors.Dense.ofColumn(rows.mapToDouble(
                                row -> moments.dateTime(row).toLocalDate().lengthOfMonth() - 30)
                        .toArray());
            default ->
                new Regressors.Slots(rows.map(row -> slotAt(moments, row)).toArray(), size);
        };
    }

    /** The time after which it repeats, on a clock. The days of a month have none that is fixed. */
    public OptionalDouble season(Clock clock) {
        return switch (shape.cycle()) {
            case NONE, MONTH, HOLIDAY -> OptionalDouble.empty();
            case YEAR -> OptionalDouble.of(clock == Clock.MONTHS ? 12 : PatternTerms.YEAR);
            case WEEK -> OptionalDouble.of(7);
            case DAY -> OptionalDouble.of(1);
            case FOUND -> OptionalDouble.of(length);
        };
    }

    /** The time in which a trend's slope fades to 1/e. */
    public double lifeOfTrend(Moments moments) {
        return Math.max(LIFE_OF_TREND * length, SHORTEST_LIFE_OF_TREND * moments.step());
    }

    /** The time after which it fades. */
    public double endOfTrend(Moments moments) {
        return Math.max(moments.origin(), start + (length - moments.step()) / 2);
    }

    private double trendAt(Moments moments, int row) {
        double life = lifeOfTrend(moments);
        double known = Math.min(moments.times()[row], endOfTrend(moments));
        return Scaling.rounded((known - start - life * Math.expm1((known - moments.times()[row]) / life)) / length);
    }

    /** Ever faster cosines, over the root of the time, since most happens early in a run. They stay at their ends. */
    private double[] courseAt(double time) {
        double share = Math.sqrt(Math.max(0, Math.min(1, Scaling.rounded((time - start) / length))));
        return IntStream.rangeClosed(1, size)
                .mapToDouble(half -> Math.cos(Math.PI * half * share) / half)
                .toArray();
    }

    /** In cycles. */
    private double phaseAt(Moments moments, int row) {
        if (shape.cycle() == PatternShape.Cycle.FOUND) {
            return Scaling.rounded((moments.times()[row] - start) / length);
        }
        double ofDay = moments.days()[row] - Math.floor(moments.days()[row]);
        LocalDate date = moments.dateTime(row).toLocalDate();
        return shape.cycle() == PatternShape.Cycle.DAY
                ? ofDay
                : moments.clock() == Clock.MONTHS
                        ? (date.getMonthValue() - 1) / 12.0
                        : (date.getDayOfYear() - 1 + ofDay) / date.lengthOfYear();
    }

    /** The faster a wave, the smaller it is expected to be. */
    private double[] wavesAt(double phase) {
        double[] waves = new double[size];
        for (int column = 0; column < size; column++) {
            int harmonic = shape.firstHarmonic() + column / 2;
            double angle = 2 * Math.PI * (harmonic * phase % 1);
            waves[column] = (column % 2 == 0 ? Math.sin(angle) : Math.cos(angle)) / Math.sqrt(harmonic);
        }
        return waves;
    }

    private int slotAt(Moments moments, int row) {
        if (shape == PatternShape.CONSTANT || shape == PatternShape.PERIOD_ROWS) {
            return Math.floorMod(Math.round(size * (moments.times()[row] - start) / length), size);
        }
        LocalDateTime time = moments.dateTime(row);
        boolean isWeekend = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
        return switch (shape) {
            case MONTHS -> time.getMonthValue() - 1;
            case WEEKS -> time.getDayOfYear() / 7;
            // A month's last day is a day of its own, whatever its number.
            case DAYS_OF_MONTH -> time.plusDays(1).getDayOfMonth() == 1 ? 0 : time.getDayOfMonth();
            case WEEKDAYS -> time.getDayOfWeek().getValue() - 1;
            default -> time.getHour() + (shape == PatternShape.HOURS_BY_KIND_OF_DAY && isWeekend ? 24 : 0);
        };
    }
}
