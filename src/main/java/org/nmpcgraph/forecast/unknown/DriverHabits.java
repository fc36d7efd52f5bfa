package org.nmpcgraph.forecast.unknown;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.series.Clock;

/** What one driver's past says about it: its usual course, how departures from that persist, and the values it takes. */
final class DriverHabits {

    /** A driver that is at its least value this often rests there, as rain does on dry days. */
    private static final double RESTING_SHARE = 0.05;

    /** A path that comes within so many spreads of that value, where the past rested, rests too. */
    private static final double NEAR_REST = 0.5;

    /** A driver with no more values than these is a switch, and takes no others. */
    private static final int MOST_SETTINGS = 4;

    /** A driver grows in proportion if it has at least doubled, and the size of its changes follows its level. */
    private static final double FOLLOWING_CORRELATION = 0.2;

    /** However long the past is, the usual course may move by this share of a usual departure in as long again. */
    private static final double DRIFT = 0.3;

    final Persistence persistence;

    /** For each row of the past, in standard scores. */
    final double[] surprises;

    /** The surprise, as a share of a usual one, that would move the driver by the drift if it recurred in every row. */
    private final double drift;

    private final double[] past;
    private final boolean proportional;
    private final Scale scale;
    private final UsualCourse course;
    private final Range seen;
    private final Range limits;
    private final boolean rests;
    private final double[] settings;

    DriverHabits(DriverRecord driver, double[] times, Clock clock) {
        past = driver.past();
        DoubleSummaryStatistics extremes = Arrays.stream(past).summaryStatistics();
        seen = new Range(extremes.getMin(), extremes.getMax());
        UsualCourse plain = courseOf(past, times, clock);
        proportional = (plain.wanders() || plain.trends()) && changesFollowLevel();
        double[] transformed = Arrays.stream(past).map(this::transformed).toArray();
        scale = Scale.of(transformed);
        course = proportional ? courseOf(transformed, times, clock) : plain;
        double[] departures = new double[past.length];
        Arrays.setAll(departures, row -> departureOf(past[row], row));
        persistence = course.wanders() ? Persistence.ofWandering(departures) : Persistence.of(departures);
        surprises = persistence.surprisesIn(departures);
        double usualSurprise = Errors.rootMeanSquare(surprises);
        drift = usualSurprise > 0
                ? DRIFT * Errors.rootMeanSquare(departures) * persistence.fading() / usualSurprise
                : 0;
        Range ofItsSign = new Range(
                seen.min() >= 0 ? 0 : Double.NEGATIVE_INFINITY, seen.max() <= 0 ? 0 : Double.POSITIVE_INFINITY);
        Range likely = course.wanders() || course.trends() ? ofItsSign : seen;
        limits = new Range(driver.range().clamp(likely.min()), driver.range().clamp(likely.max()));
        rests = !course.wanders()
                && Arrays.stream(past).filter(value -> value == seen.min()).count()
                        > Math.max(1, RESTING_SHARE * past.length);
        settings = Arrays.stream(past).distinct().limit(MOST_SETTINGS + 1).toArray();
    }

    List<Cycle> cycles() {
        return course.cycles();
    }

    /**
     * The usual course is itself an estimate, and does not stay put. This is its standard error at a row of the future, as
     * a share of a surprise that recurs in every row. It grows with the distance from the past, since a trend that does
     * not show may still be there, and a new one may begin.
     */
    double doubtAt(int row) {
        double spansAhead = (row + 1.0) / past.length - 1;
        double ofTrend = course.wanders() ? 0 : 12 * Math.pow(spansAhead + 0.5, 2);
        // At the origin a drifting level is already off its mean, by a third of the variance of a whole span.
        return Math.sqrt((1 + ofTrend) / past.length + drift * drift * (1.0 / 3 + spansAhead));
    }

    double departureOf(double value, int row) {
        return scale.toStandard(transformed(value)) - course.values()[row];
    }

    /** The driver's value at a row of a path that there repeats the surprise of the given row of the past. */
    double valueOf(double departure, int row, int repeatedRow) {
        double transformed = scale.toUser(course.values()[row] + departure);
        double value = proportional ? Math.exp(transformed) : transformed;
        if (settings.length <= MOST_SETTINGS) {
            return limits.clamp(nearestSetting(value));
        }
        boolean resting = rests && past[repeatedRow] == seen.min() && value < seen.min() + NEAR_REST * scale.spread();
        return limits.clamp(resting ? seen.min() : value);
    }

    private double nearestSetting(double value) {
        double nearest = settings[0];
        for (double setting : settings) {
            nearest = Math.abs(setting - value) < Math.abs(nearest - value) ? setting : nearest;
        }
        return nearest;
    }

    private double transformed(double value) {
        return proportional ? Math.log(Math.max(value, seen.min() / 100)) : value;
    }

    private boolean changesFollowLevel() {
        double[] sizes =
                Arrays.stream(Persistence.changesOf(past)).map(Math::abs).toArray();
        return seen.min() > 0
                && seen.max() > 2 * seen.min()
                && Errors.correlation(sizes, Arrays.copyOf(past, sizes.length)) > FOLLOWING_CORRELATION;
    }

    private static UsualCourse courseOf(double[] values, double[] times, Clock clock) {
        return UsualCourse.of(
                Arrays.stream(values).map(Scale.of(values)::toStandard).toArray(), times, clock);
    }
}
