package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.Fading;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.series.Clock;

/** What comes from time alone, as formulas that hold for any row after the origin. */
record TimeFormulas(Moments moments, Vocabulary words) {
    private static final int USUAL_MONTH = 30;
    private static final int DAYS_A_YEAR = 365;
    private static final int HOURS_A_DAY = 24;

    /** Beyond the last row. */
    private static final int YEARS_OF_HOLIDAYS = 5;

    Formula of(List<Fading> parts) {
        Formula sum = Formula.Constant.ZERO;
        for (Fading part : parts) {
            sum = sum.plus(
                    part.size(), part.lasts() ? Formula.of(1) : fading(Formula.of(moments.origin()), part.memory()));
        }
        return sum;
    }

    /** The name goes to the tables, and the unit is the size of a standard score. */
    Formula of(OwnPatterns patterns, String name, double unit) {
        Formula sum = Formula.Constant.ZERO;
        for (OwnPatterns.Effect effect :
                patterns.only(cycle -> cycle != PatternShape.Cycle.HOLIDAY).effects()) {
            double[] weights =
                    Arrays.stream(effect.weights()).map(weight -> unit * weight).toArray();
            sum = sum.plus(of(
                    effect.term(),
                    weights,
                    name + " " + effect.term().shape().name().toLowerCase(Locale.ROOT)));
        }
        return sum.plus(
                ofHolidays(patterns.only(PatternShape.Cycle.HOLIDAY::equals).effects(), name + " holidays", unit));
    }

    /** All that they add to a day is one table of dates. What they add to its hours needs another, of which days they are. */
    private Formula ofHolidays(List<OwnPatterns.Effect> effects, String name, double unit) {
        Map<Boolean, List<OwnPatterns.Effect>> byHour = effects.stream()
                .collect(Collectors.partitioningBy(effect -> effect.term().shape() == PatternShape.HOURS_OF_HOLIDAYS));
        Formula sum = dated(byHour.getOrDefault(false, List.of()), name, unit);
        for (OwnPatterns.Effect hours : byHour.getOrDefault(true, List.of())) {
            double[] ones = DoubleStream.generate(() -> 1).limit(HOURS_A_DAY).toArray();
            Learned sizes = new Learned.Slots(
                    words.claim(name + " hours"),
                    Arrays.stream(hours.weights()).map(weight -> unit * weight).toArray());
            sum = sum.plus(dated(List.of(new OwnPatterns.Effect(hours.term(), ones)), name + " days", 1)
                    .times(Formula.call(sizes, DatePart.HOUR.ofRow())));
        }
        return sum;
    }

    private Formula dated(List<OwnPatterns.Effect> effects, String name, double unit) {
        if (effects.isEmpty()) {
            return Formula.Constant.ZERO;
        }
        int origin = Arrays.binarySearch(moments.times(), moments.origin());
        double[] days = LongStream.rangeClosed(
                        (long) Math.floor(moments.days()[origin]),
                        (long) moments.days()[moments.rows() - 1] + YEARS_OF_HOLIDAYS * DAYS_A_YEAR)
                .asDoubleStream()
                .toArray();
        double[] values = new OwnPatterns(effects)
                .valuesAt(new Moments(moments.clock(), days, days, moments.origin(), moments.step()));
        NavigableMap<Double, Double> changes = new TreeMap<>();
        IntStream.range(0, days.length)
                .filter(day -> day == 0 || day == days.length - 1 || values[day] != values[day - 1])
                .forEach(day -> changes.put(days[day], unit * values[day]));
        return Formula.call(new Learned.Dated(words.claim(name), changes), Formula.Name.LOCAL_DAY);
    }

    /** For a column that is derived from time. */
    Formula of(DerivedColumn recipe) {
        Formula season = DatePart.SHARE_OF_YEAR.ofRow();
        return switch (recipe.kind()) {
            case SEASON_SINE -> cosine(season.plus(-0.25));
            case SEASON_COSINE, YEARLY_WAVE -> cosine(season.plus((double) -recipe.peak() / DAYS_A_YEAR));
            case DAILY_WAVE -> cosine(shareOfDay().plus((double) -recipe.peak() / HOURS_A_DAY));
            case WEEKDAY -> DatePart.WEEKDAY.ofRow();
            case WEEKEND -> DatePart.weekend();
            case SINGLE_WEEKDAY ->
                Formula.of(1)
                        .minus(Formula.call(
                                Builtin.ABS, DatePart.WEEKDAY.ofRow().plus(-recipe.peak())))
                        .atLeast(Formula.Constant.ZERO);
            default ->
                moments.clock() == Clock.NUMBER
                        ? Formula.Name.TIME
                        : DatePart.YEAR.ofRow().plus(season);
        };
    }

    private Formula of(PatternTerm term, double[] weights, String name) {
        int first = term.shape().firstHarmonic();
        if (first > 0) {
            double[] sizes = IntStream.range(0, weights.length)
                    .map(wave -> first + wave / 2)
                    .mapToDouble(Math::sqrt)
                    .toArray();
            Arrays.setAll(sizes, wave -> weights[wave] / sizes[wave]);
            return Formula.call(new Learned.Waves(words.claim(name), first, sizes), phaseOf(term));
        }
        return switch (term.shape()) {
            case CONSTANT -> Formula.of(weights[0]);
            case TREND -> trend(term).times(weights[0] / term.length());
            case COURSE -> course(term, weights);
            case MONTH_LENGTH ->
                DatePart.MONTH_LENGTH.ofRow().plus(-USUAL_MONTH).times(weights[0]);
            default -> Formula.call(new Learned.Slots(words.claim(name), weights), slotOf(term));
        };
    }

    private Formula trend(PatternTerm term) {
        double life = term.lifeOfTrend(moments);
        double end = term.endOfTrend(moments);
        Formula known = end > moments.origin() ? Formula.Name.TIME.atMost(Formula.of(end)) : Formula.of(end);
        return known.plus(life - term.start()).plus(-life, fading(known, life));
    }

    private static Formula course(PatternTerm term, double[] weights) {
        Formula share = Formula.call(Builtin.SQRT, shareOf(term).within(new Range(0, 1)));
        Formula sum = Formula.Constant.ZERO;
        for (int half = 1; half <= weights.length; half++) {
            sum = sum.plus(weights[half - 1] / half, cosine(share.times(half / 2.0)));
        }
        return sum;
    }

    private static Formula shareOf(PatternTerm term) {
        return Formula.Name.TIME.plus(-term.start()).over(Formula.of(term.length()));
    }

    private Formula phaseOf(PatternTerm term) {
        return switch (term.shape().cycle()) {
            case FOUND -> shareOf(term);
            case DAY -> shareOfDay();
            default ->
                moments.clock() == Clock.MONTHS
                        ? DatePart.MONTH.ofRow().plus(-1).over(Formula.of(12))
                        : DatePart.SHARE_OF_YEAR.ofRow();
        };
    }

    private Formula slotOf(PatternTerm term) {
        return switch (term.shape()) {
            case PERIOD_ROWS ->
                Formula.call(
                        Builtin.MOD,
                        Formula.call(
                                Builtin.INT, phaseOf(term).times(term.size()).plus(0.5)),
                        Formula.of(term.size()));
            case MONTHS -> DatePart.MONTH.ofRow().plus(-1);
            case WEEKS -> Formula.call(Builtin.INT, DatePart.DAY_OF_YEAR.ofRow().over(Formula.of(7)));
            case DAYS_OF_MONTH ->
                Formula.call(Builtin.MOD, DatePart.DAY_OF_MONTH.ofRow(), DatePart.MONTH_LENGTH.ofRow());
            case WEEKDAYS -> DatePart.WEEKDAY.ofRow().plus(-1);
            case HOURS -> DatePart.HOUR.ofRow();
            case HOURS_BY_KIND_OF_DAY -> DatePart.HOUR.ofRow().plus(HOURS_A_DAY, DatePart.weekend());
            default -> throw new IllegalStateException("No formula is known for " + term.shape());
        };
    }

    private static Formula fading(Formula from, double memory) {
        return Formula.call(Builtin.EXP, from.minus(Formula.Name.TIME).over(Formula.of(memory)));
    }

    private static Formula shareOfDay() {
        return Formula.call(Builtin.MOD, Formula.Name.LOCAL_DAY, Formula.of(1));
    }

    private static Formula cosine(Formula phase) {
        return Formula.call(Builtin.COS, phase.times(2 * Math.PI));
    }
}
