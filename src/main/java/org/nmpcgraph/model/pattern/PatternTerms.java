package org.nmpcgraph.model.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.calendar.Holidays;

/** The patterns that an output's measurements are long and fine enough to show. */
public final class PatternTerms {
    /** In days. */
    static final double YEAR = 365.25;

    /** A cycle must come round so often, or it could be any slow drift. */
    private static final double FEWEST_CYCLES = 1.4;

    /** Finer shapes than this wave are left to the slots. */
    private static final int LAST_HARMONIC = 12;

    /** A found period with more rows than this gets no slot for each. */
    private static final int MOST_SLOTS = 60;

    private final Moments moments;
    private final double[] values;
    private final String holidays;
    private final double first;
    private final double last;

    /** Takes one value a row, NaN where there is none, and the code of any holidays. */
    public PatternTerms(Moments moments, double[] values, String holidays) {
        this.holidays = holidays;
        this.moments = moments;
        this.values = values;
        double[] times = Vectors.at(moments.times(), Vectors.present(values));
        first = Arrays.stream(times).min().orElse(0);
        last = Arrays.stream(times).max().orElse(0);
    }

    /** Repeated runs have a common course in place of a trend. */
    public List<PatternTerm> all(boolean ofRuns) {
        double span = last - first;
        PatternTerm slow = ofRuns
                ? new PatternTerm(
                        PatternShape.COURSE, PatternShape.COURSE.fixedSize(), first, Math.max(span, moments.step()))
                : new PatternTerm(PatternShape.TREND, 1, (first + last) / 2, span + moments.step());
        return Stream.of(
                        Stream.of(PatternTerm.ofCalendar(PatternShape.CONSTANT, 1), slow),
                        cycles().stream(),
                        holidays())
                .flatMap(terms -> terms.filter(term -> term.size() > 0))
                .toList();
    }

    private Stream<PatternTerm> holidays() {
        if (holidays.isEmpty()) {
            return Stream.empty();
        }
        HolidayColumns columns = HolidayColumns.of(new Holidays(holidays), moments);
        return Arrays.stream(PatternShape.values())
                .filter(shape -> shape.cycle() == PatternShape.Cycle.HOLIDAY
                        && (shape != PatternShape.HOURS_OF_HOLIDAYS || moments.step() < 1))
                .map(shape -> PatternTerm.ofHolidays(shape, columns));
    }

    private List<PatternTerm> cycles() {
        if (moments.clock() == Clock.NUMBER) {
            return PeriodFinder.in(moments.times(), values, moments.step()).stream()
                    .boxed()
                    .flatMap(this::ofPeriod)
                    .toList();
        }
        double daysAUnit = moments.clock() == Clock.MONTHS ? YEAR / 12 : 1;
        double days = daysAUnit * (last - first + moments.step());
        double step = daysAUnit * moments.step();
        return Arrays.stream(PatternShape.values())
                .filter(shape -> shows(shape, days, step))
                .map(shape -> PatternTerm.ofCalendar(
                        shape, sizeOf(shape, (shape.cycle() == PatternShape.Cycle.YEAR ? YEAR : 1) / step)))
                .toList();
    }

    private boolean shows(PatternShape shape, double days, double step) {
        boolean year = days > FEWEST_CYCLES * YEAR && step < YEAR / 1.5;
        boolean monthly = step > YEAR / 15;
        boolean week = days > 2 * 7 && step < 2;
        boolean day = days > 2 && step < 0.6;
        return switch (shape) {
            case YEAR_WAVE -> year;
            case MONTHS -> year && monthly;
            case MONTH_LENGTH -> moments.clock() == Clock.MONTHS && moments.step() == 1;
            case YEAR_OUTLINE, YEAR_DETAIL, WEEKS -> year && !monthly;
            case DAYS_OF_MONTH -> days > YEAR / 4 && step < 2 && !day;
            case WEEKDAYS -> week;
            case DAY_WAVE, HOURS -> day;
            case DAY_DETAIL -> day && step < 1.0 / 25;
            case HOURS_BY_KIND_OF_DAY -> day && week;
            default -> false;
        };
    }

    private Stream<PatternTerm> ofPeriod(double period) {
        double rows = period / moments.step();
        boolean hasSlots = rows <= MOST_SLOTS && Math.abs(rows - Math.rint(rows)) < 1e-6;
        PatternShape sharp = hasSlots ? PatternShape.PERIOD_ROWS : PatternShape.PERIOD_DETAIL;
        return Stream.of(PatternShape.PERIOD_WAVE, PatternShape.PERIOD_OUTLINE, sharp)
                .map(shape -> new PatternTerm(shape, sizeOf(shape, rows), first, period));
    }

    /** A wave needs two rows at least. */
    private static int sizeOf(PatternShape shape, double rowsACycle) {
        int lastHarmonic = switch (shape) {
            case YEAR_WAVE, PERIOD_WAVE -> 1;
            case DAY_WAVE -> 2;
            case YEAR_OUTLINE, PERIOD_OUTLINE -> 3;
            default -> LAST_HARMONIC;
        };
        int slots = shape == PatternShape.PERIOD_ROWS ? (int) Math.rint(rowsACycle) : shape.fixedSize();
        return shape.firstHarmonic() == 0
                ? slots
                : 2 * (Math.min(lastHarmonic, (int) (rowsACycle / 2)) - shape.firstHarmonic() + 1);
    }
}
