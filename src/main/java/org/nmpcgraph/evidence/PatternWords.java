package org.nmpcgraph.evidence;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.pattern.HolidayColumns;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.calendar.Holidays;

/** Says what a model's outputs do by themselves. */
public record PatternWords(Model model, Parameter output) {
    /** A pattern that moves its output by less than this share of its spread, from end to end, is not worth a word. */
    private static final double MARKED = 3 * Thresholds.NOTABLE;

    /** An effect in one member, with that member's share in the forecast. */
    private record Share(OwnPatterns.Effect effect, Member member, double size) {
        PatternShape shape() {
            return effect.term().shape();
        }
    }

    /** The patterns that are told apart. */
    public enum Kind {
        TREND,
        SEASON,
        PERCENT
    }

    static List<String> of(Model model) {
        return model.uncertainty().keySet().stream()
                .flatMap(id -> of(model, id).stream())
                .toList();
    }

    /** Such as "Sales peaks in December." Empty for anything but a measured output. */
    public static List<String> of(Model model, String parameterId) {
        if (!model.uncertainty().containsKey(parameterId)) {
            return List.of();
        }
        PatternWords words = new PatternWords(model, (Parameter) model.graph().get(parameterId));
        return Stream.of(words.seasons(), words.holidays(), words.trend(), words.percent(), words.floor())
                .flatMap(sentences -> sentences)
                .toList();
    }

    /** What there is to say of one kind of pattern. Empty where a measured output has none of it. */
    public static List<String> of(Model model, Parameter output, Kind kind) {
        PatternWords words = new PatternWords(model, output);
        return (kind == Kind.TREND ? words.trend() : kind == Kind.SEASON ? words.seasons() : words.percent()).toList();
    }

    /** The same in one text, which also says so if there is nothing to tell. */
    public static String paragraphOn(Model model, Parameter output) {
        List<String> sentences = of(model, output.id());
        return sentences.isEmpty()
                ? Labels.inText(output) + " shows no marked trend or season of its own."
                : String.join(" ", sentences);
    }

    private List<Share> shares() {

        List<Share> shares = new ArrayList<>();
        for (Member member : model.members()) {
            member.patternsOf(output.id())
                    .effects()
                    .forEach(own -> shares.add(new Share(own, member, member.weight() / model.weight())));
        }
        return shares;
    }

    private Stream<String> seasons() {
        Map<PatternShape.Cycle, List<Share>> byCycle = new TreeMap<>(shares().stream()
                .collect(Collectors.groupingBy(own -> own.shape().cycle())));
        byCycle.keySet().removeAll(List.of(PatternShape.Cycle.NONE, PatternShape.Cycle.HOLIDAY));
        return byCycle.values().stream().flatMap(shares -> season(shares).stream());
    }

    /** Reads the pooled course over one cycle, from the first day of a year that begins on a Monday. */
    private Optional<String> season(List<Share> shares) {
        PatternTerm term = shares.get(0).effect.term();
        PatternShape.Cycle cycle = term.shape().cycle();
        int slots = switch (cycle) {
            case YEAR -> 365;
            case MONTH -> 31;
            case WEEK -> 7;
            default -> 24;
        };
        double step = cycle == PatternShape.Cycle.FOUND
                ? term.length() / slots
                : cycle == PatternShape.Cycle.DAY ? 1.0 / slots : 1;
        LocalDate monday = LocalDate.of(2001, 1, 1);
        double[] days = Vectors.of(slots, slot -> (double) monday.toEpochDay() + slot * step);
        Moments moments = new Moments(model.clock(), days, days, Double.POSITIVE_INFINITY, step);
        double[] course = new double[slots];
        shares.forEach(
                own -> Vectors.addMultiple(own.size, new OwnPatterns(List.of(own.effect)).valuesAt(moments), course));
        if (StatUtils.max(course) - StatUtils.min(course) < MARKED) {
            return Optional.empty();
        }
        if (cycle == PatternShape.Cycle.FOUND) {
            return Optional.of(name() + " repeats every " + model.clock().inWords(term.length()) + ".");
        }
        int[] order = Vectors.order(course);
        return Optional.of(name() + " peaks " + when(cycle, order[slots - 1], monday) + ", and is lowest "
                + when(cycle, order[0], monday) + ".");
    }

    private static String when(PatternShape.Cycle cycle, int slot, LocalDate first) {
        return switch (cycle) {
            case YEAR -> "in " + first.plusDays(slot).getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
            case MONTH -> slot == 30 ? "on the last day of the month" : "on day " + (slot + 1) + " of the month";
            case WEEK ->
                "on " + first.plusDays(slot).getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s";
            default -> "at " + slot + ":00";
        };
    }

    /** Each holiday's effect is the common one on a working day, plus its own. */
    private Stream<String> holidays() {
        double usual = sumOf(PatternShape.HOLIDAYS, own -> own.effect.weights()[0]);
        Map<String, Double> byKey = new TreeMap<>();
        for (Share own : shares()) {
            List<String> keys =
                    own.effect.term().holidays().map(HolidayColumns::keys).orElse(List.of());
            for (int key = 0; own.shape() == PatternShape.EACH_HOLIDAY && key < keys.size(); key++) {
                byKey.merge(keys.get(key), own.size * own.effect.weights()[key], Double::sum);
            }
        }
        Stream<String> ofAll = Stream.of(name() + (usual > 0 ? " is higher" : " is lower") + " on public holidays.")
                .filter(any -> Math.abs(usual) > Thresholds.NOTABLE);
        Optional<String> ofOne = byKey.entrySet().stream()
                .max(Comparator.comparingDouble(own -> Math.abs(usual + own.getValue())))
                .filter(own -> Math.abs(own.getValue()) > MARKED)
                .map(own -> "Among the holidays, " + Holidays.nameOf(own.getKey())
                        + (usual + own.getValue() > 0 ? " raises " : " lowers ") + name() + " most.");
        return Stream.concat(ofAll, ofOne.stream());
    }

    private double sumOf(PatternShape shape, ToDoubleFunction<Share> figure) {
        return StatUtils.sum(
                Vectors.of(shares(), own -> own.shape() == shape ? own.size * figure.applyAsDouble(own) : 0));
    }

    private Stream<String> trend() {
        double rise = sumOf(PatternShape.TREND, own -> own.effect.weights()[0]);
        double wandering = sumOf(
                PatternShape.TREND,
                own -> own.member.noise().of(Noise.LEVEL, output.id())
                        * Math.sqrt(own.effect.term().length() / model.scaling().timeStep()));
        List<String> parts = new ArrayList<>();
        if (Math.abs(rise) > MARKED) {
            parts.add(rise > 0 ? "a rising trend" : "a falling trend");
        }
        if (wandering > MARKED) {
            parts.add("a level that wanders");
        }
        return parts.isEmpty()
                ? Stream.empty()
                : Stream.of(name() + " has " + Labels.list(parts) + ", which the graph does not explain.");
    }

    private Stream<String> percent() {
        Graph graph = model.graph();
        Set<String> upstream = Reach.upstream(graph, List.of(output));
        List<String> drivers = Scenario.driversOf(graph).stream()
                .filter(own -> upstream.contains(own.id()))
                .map(Labels::inText)
                .toList();
        String claim = drivers.isEmpty()
                ? name() + " changes"
                : Labels.list(drivers) + (drivers.size() == 1 ? " acts on " : " act on ") + name();
        BoxCox scale = model.lead().scaling().transformOf(new Structure(graph).originOf(output.id()));
        return scale.isPlain() ? Stream.empty() : Stream.of(claim + " in percent.");
    }

    private Stream<String> floor() {
        return Stream.of(name() + " was never negative and has no range, so its forecast stays at or above zero.")
                .filter(any -> model.counts().contains(output.id()));
    }

    private String name() {
        return Labels.inText(output);
    }
}
