package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.TimeAxis;

/**
 * Shares out a parameter's level or rate among its summands, its trend and its season. What a sum's departure from its
 * mean does goes to the parts in proportion to their own departures, so the shares add up exactly, also through a bent
 * curve or a logarithm. They are in the parameter's unit, and so can be averaged over the members.
 *
 * @param summands none to take all that the graph gives as one part
 */
record Attribution(Model model, Parameter parameter, Optional<Summands> summands, TimeAxis time, int origin) {
    Contributions of(Voices voices) {
        List<String> names =
                new ArrayList<>(summands.map(own -> own.names(model.graph())).orElse(List.of("Drivers")));
        names.addAll(List.of("Own trend", "Own season"));
        List<List<double[]>> members =
                voices.futures().stream().map(this::partsOf).toList();
        double[][] shares = new double[names.size() + 1][time.size()];
        for (int row = 0; row < time.size(); row++) {
            double[] says = voices.pool().sharesOf(Vectors.across(voices.values(), row));
            for (int member = 0; member < says.length; member++) {
                for (int part = 0; says[member] > 0 && part < shares.length; part++) {
                    shares[part][row] += says[member] * members.get(member).get(part)[row];
                }
            }
        }
        double[] usual = shares[names.size()];
        double whole =
                Math.sqrt(StatUtils.sumSq(Vectors.of(names.size(), part -> Errors.rootMeanSquare(shares[part]))));
        List<Contributions.Influence> influences = new ArrayList<>();
        for (int part = 0; part < names.size(); part++) {
            if (part < names.size() - 2 || HeavyTails.deviationOf(shares[part]) > 3 * Thresholds.NEGLIGIBLE * whole) {
                influences.add(new Contributions.Influence(names.get(part), shares[part]));
                Vectors.addMultiple(-1, shares[part], usual);
            }
        }
        return new Contributions(parameter, time, origin, isRate(), model.clock(), usual, influences);
    }

    private boolean isRate() {
        return summands.filter(Summands::makeRate).isPresent();
    }

    /** One member's parts, then its trend and season, and lastly the whole that they are part of. */
    private List<double[]> partsOf(MemberFuture future) {
        MemberRun run = future.run();
        Scale scale = run.member.scaling().of(run.variableOf(parameter));
        OwnPatterns calendar = run.patternsOf(parameter).only(cycle -> cycle != PatternShape.Cycle.NONE);
        double[] season = calendar.valuesAt(run.momentsOf(time));
        double[] times = time.on(model.clock());
        double[] whole = new double[time.size()];
        List<double[]> parts = new ArrayList<>(ofGraph(future, whole));
        for (double[] scores : List.of(Errors.between(future.ownOf(parameter), season), season)) {
            double[] own = isRate()
                    ? Vectors.of(
                            times.length,
                            row -> row == 0 ? 0 : (scores[row] - scores[row - 1]) / (times[row] - times[row - 1]))
                    : scores;
            parts.add(centred(Vectors.map(own, score -> scale.spread() * score)));
            Vectors.addMultiple(scale.spread(), own, whole);
        }
        double[] values = future.valuesOf(parameter);
        BoxCox transform = run.member.scaling().transformOf(run.variableOf(parameter));
        double unit = run.shownUnitOf(parameter).spread();
        for (int row = 0; row < whole.length; row++) {
            double departure = StatUtils.sum(Vectors.across(parts, row));
            // In percent, a rate counts at the present level, and a level from its usual one to the present.
            double factor = unit / transform.slopeAt(values[row]);
            factor *= transform.isPlain() || isRate() || departure == 0 ? 1 : -Math.expm1(-departure) / departure;
            for (double[] part : parts) {
                part[row] *= factor;
            }
            whole[row] = isRate() ? factor * whole[row] : values[row];
        }
        parts.add(whole);
        return parts;
    }

    /** In the unit that the member computes with. Where they make a rate, that is written to the array. */
    private List<double[]> ofGraph(MemberFuture future, double[] rate) {
        if (!future.member().withGraph()) {
            return List.of(new double[summands.map(own -> own.terms().size()).orElse(1)][time.size()]);
        }
        if (summands.isEmpty()) {
            return List.of(centred(seriesOf(new Operator.Input(parameter.id(), Sign.PLUS), future)));
        }
        List<double[]> terms = summands.get().terms().stream()
                .map(term -> seriesOf(term, future))
                .toList();
        double usualSum = StatUtils.sum(Vectors.of(terms, this::meanOf));
        List<double[]> parts = terms.stream().map(this::centred).toList();
        DoubleUnaryOperator response = responseOf(summands.get(), future.member());
        double least = Scaling.GRAIN
                * future.member().scaling().of(summands.get().summator()).spread();
        double[] flows = future.disturbancesOf(future.run().variableOf(parameter));
        for (int row = 0; row < time.size(); row++) {
            double departure = StatUtils.sum(Vectors.across(parts, row));
            rate[row] = response.applyAsDouble(usualSum + departure) + flows[row];
            departure = Math.abs(departure) < least ? least : departure;
            double rise = response.applyAsDouble(usualSum + departure) - response.applyAsDouble(usualSum);
            for (double[] part : parts) {
                part[row] *= rise / departure;
            }
        }
        return parts;
    }

    private double[] seriesOf(Operator.Input term, MemberFuture future) {
        Network network = future.run().network;
        Structure structure = model.structure();
        int link = summands.filter(Summands::integrals).isPresent() ? structure.indexOf(term.from()) : -1;
        Scale scale = link < 0
                ? network.scaling().of(structure.originOf(term.from()))
                : network.scaling().outputOf(structure.links().get(link), structure);
        double[] scores = future.scoresOf(link < 0 ? network.nodeOf(term.from()) : network.outputOfLink(link));
        return Vectors.map(scores, score -> term.sign().factor() * scale.toUser(score));
    }

    /** The parameter's level or rate for any value of the sum. */
    private DoubleUnaryOperator responseOf(Summands sum, Member member) {
        Structure structure = model.structure();
        Range ofSum = sum.integrals() ? Range.UNBOUNDED : member.scaling().rangeOf(structure, sum.summator());
        Range ofLevel =
                isRate() ? Range.UNBOUNDED : member.scaling().rangeOf(structure, structure.originOf(parameter.id()));
        MonotoneFunction curve =
                sum.coupling().map(link -> member.function(link.id())).orElse(null);
        return value -> ofLevel.clamp(curve == null ? ofSum.clamp(value) : curve.value(ofSum.clamp(value), 0));
    }

    private double meanOf(double[] values) {
        return Errors.mean(Arrays.copyOf(values, origin + 1));
    }

    private double[] centred(double[] values) {
        double mean = meanOf(values);
        return Vectors.map(values, value -> value - mean);
    }
}
