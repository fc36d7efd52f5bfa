package org.nmpcgraph.evidence;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.forecast.scenario.Scenario;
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
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.calendar.Holidays;

/** Says what a model's outputs do by themselves. */
public final class PatternWords {
    /** A pattern that moves its output by less than this share of its spread is not worth a word. */
    private static final double NOTABLE = 0.1;

    /** The patterns that are told apart. */
    public enum Kind {
        TREND,
        SEASON,
        PERCENT
    }

    private final Model model;
    private final Parameter output;
    private final Structure structure;

    private PatternWords(Model model, Parameter output) {
        this.model = model;
        this.output = output;
        structure = new Structure(model.graph());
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

    private Stream<String> seasons() {
        return Arrays.stream(PatternShape.Cycle.values()).flatMap(cycle -> {
            Optional<PatternTerm> term = model.members().stream()
                    .flatMap(member -> member.patternsOf(output.id()).effects().stream())
                    .map(OwnPatterns.Effect::term)
                    .filter(own -> own.shape().cycle() == cycle)
                    .findFirst();
            return term
                    .filter(any -> cycle != PatternShape.Cycle.NONE && cycle != PatternShape.Cycle.HOLIDAY)
                    .flatMap(this::season)
                    .stream();
        });
    }

    /** Reads the pooled course over one cycle, from the first day of a year that begins on a Monday. */
    private Optional<String> season(PatternTerm term) {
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
        double[] days = IntStream.range(0, slots)
                .mapToDouble(slot -> (double) monday.toEpochDay() + slot * step)
                .toArray();
        Moments moments = new Moments(model.clock(), days, days, Double.POSITIVE_INFINITY, step);
        double[] course = new double[slots];
        model.members()
                .forEach(member -> Jacobian.addMultiple(
                        shareOf(member),
                        member.patternsOf(output.id()).only(cycle::equals).valuesAt(moments),
                        course));
        if (StatUtils.max(course) - StatUtils.min(course) < 3 * NOTABLE) {
            return Optional.empty();
        }
        if (cycle == PatternShape.Cycle.FOUND) {
            return Optional.of(name() + " repeats every " + model.clock().inWords(term.length()) + ".");
        }
        Comparator<Integer> byCourse = Comparator.comparingDouble(slot -> course[slot]);
        List<Integer> all = IntStream.range(0, slots).boxed().toList();
        return Optional.of(name() + " peaks " + when(cycle, Collections.max(all, byCourse), monday) + ", and is lowest "
                + when(cycle, Collections.min(all, byCourse), monday) + ".");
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
        Map<String, Double> byKey = new TreeMap<>();
        double common = 0;
        for (Member member : model.members()) {
            for (OwnPatterns.Effect effect : member.patternsOf(output.id()).effects()) {
                List<String> keys =
                        effect.term().holidays().map(HolidayColumns::keys).orElse(List.of());
                common += effect.term().shape() == PatternShape.HOLIDAYS ? shareOf(member) * effect.weights()[0] : 0;
                for (int key = 0; effect.term().shape() == PatternShape.EACH_HOLIDAY && key < keys.size(); key++) {
                    byKey.merge(keys.get(key), shareOf(member) * effect.weights()[key], Double::sum);
                }
            }
        }
        double usual = common;
        Stream<String> ofAll = Stream.of(name() + (usual > 0 ? " is higher" : " is lower") + " on public holidays.")
                .filter(any -> Math.abs(usual) > NOTABLE);
        Stream<String> ofOne = byKey.entrySet().stream()
                .max(Comparator.comparingDouble(own -> Math.abs(usual + own.getValue())))
                .filter(own -> Math.abs(own.getValue()) > 3 * NOTABLE)
                .map(own -> "Among the holidays, " + Holidays.nameOf(own.getKey())
                        + (usual + own.getValue() > 0 ? " raises " : " lowers ") + name() + " most.")
                .stream();
        return Stream.concat(ofAll, ofOne);
    }

    private Stream<String> trend() {
        double rise = 0;
        double wandering = 0;
        for (Member member : model.members()) {
            for (OwnPatterns.Effect effect : member.patternsOf(output.id()).effects()) {
                if (effect.term().shape() == PatternShape.TREND) {
                    rise += shareOf(member) * effect.weights()[0];
                    double steps = effect.term().length() / model.scaling().timeStep();
                    wandering += shareOf(member) * member.noise().of(Noise.LEVEL, output.id()) * Math.sqrt(steps);
                }
            }
        }
        List<String> parts = new ArrayList<>();
        if (Math.abs(rise) > 3 * NOTABLE) {
            parts.add(rise > 0 ? "a rising trend" : "a falling trend");
        }
        if (wandering > 3 * NOTABLE) {
            parts.add("a level that wanders");
        }
        return parts.stream()
                .limit(1)
                .map(any -> name() + " has " + Labels.list(parts) + ", which the graph does not explain.");
    }

    private Stream<String> percent() {
        if (model.lead().scaling().transformOf(structure.originOf(output.id())).isPlain()) {
            return Stream.empty();
        }
        List<String> drivers = Scenario.driversOf(model.graph()).stream()
                .filter(driver -> Reach.upstream(model.graph(), List.of(output)).contains(driver.id()))
                .map(Labels::inText)
                .toList();
        return Stream.of(
                drivers.isEmpty()
                        ? name() + " changes in percent."
                        : Labels.list(drivers) + (drivers.size() == 1 ? " acts" : " act") + " on " + name()
                                + " in percent.");
    }

    private Stream<String> floor() {
        return Stream.of(name() + " was never negative and has no range, so its forecast stays at or above zero.")
                .filter(any -> model.counts().contains(output.id()));
    }

    private double shareOf(Member member) {
        return member.weight()
                / model.members().stream().mapToDouble(Member::weight).sum();
    }

    private String name() {
        return Labels.inText(output);
    }
}
