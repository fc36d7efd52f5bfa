package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.LearnedLink;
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
record Attribution(
        Model model, Structure structure, Parameter parameter, Optional<Summands> summands, TimeAxis time, int origin) {
    /** A slope is taken over at least this many standard scores. */
    private static final double LEAST_DEPARTURE = 1e-6;

    /** A trend or season with a smaller share in all that moves is not shown apart. */
    private static final double NEGLIGIBLE = 0.03;

    /** One member's parts, the last two of which are trend and season, and the whole that they are part of. */
    private record Parts(List<double[]> parts, double[] whole) {}

    Contributions of(List<MemberRun.Future> all) {
        List<MemberRun.Future> futures =
                all.stream().filter(future -> future.member().gives(parameter)).toList();
        Pool pool = model.poolFor(
                structure,
                variable(),
                futures.stream().map(future -> future.member().member()).toList());
        List<double[]> values =
                futures.stream().map(future -> future.valuesOf(parameter)).toList();
        List<String> names = new ArrayList<>(
                summands.map(own -> own.names(structure.graph())).orElse(List.of("Drivers")));
        names.addAll(List.of("Own trend", "Own season"));
        double[][] shares = new double[names.size()][time.size()];
        double[] usual = new double[time.size()];
        List<Parts> members = futures.stream().map(this::partsOf).toList();
        for (int row = 0; row < usual.length; row++) {
            double[] says = pool.sharesOf(Pool.valuesAt(values, row));
            for (int member = 0; member < says.length; member++) {
                for (int part = 0; says[member] > 0 && part < shares.length; part++) {
                    double share = says[member] * members.get(member).parts().get(part)[row];
                    shares[part][row] += share;
                    usual[row] -= share;
                }
                usual[row] +=
                        says[member] > 0 ? says[member] * members.get(member).whole()[row] : 0;
            }
        }
        List<Contributions.Influence> influences = new ArrayList<>();
        double whole = Math.sqrt(Arrays.stream(shares)
                        .mapToDouble(share -> Errors.dot(share, share))
                        .sum()
                / time.size());
        for (int part = 0; part < shares.length; part++) {
            // A level leaps in the first rows, until the measurements have shown where it lies.
            double size = part == shares.length - 2
                    ? HeavyTails.deviationOf(shares[part])
                    : Errors.rootMeanSquare(shares[part]);
            if (part < shares.length - 2 || size > NEGLIGIBLE * whole) {
                influences.add(new Contributions.Influence(names.get(part), shares[part]));
            } else {
                Jacobian.addMultiple(1, shares[part], usual);
            }
        }
        return new Contributions(parameter, time, origin, isRate(), model.clock(), usual, influences);
    }

    private boolean isRate() {
        return summands.filter(Summands::makeRate).isPresent();
    }

    private String variable() {
        return structure.originOf(parameter.id());
    }

    private Parts partsOf(MemberRun.Future future) {
        MemberRun run = future.member();
        Scaling scaling = run.member().scaling();
        double spread = scaling.of(run.variableOf(parameter)).spread();
        double[] season = run.seasonOf(parameter, time);
        double[] whole = new double[time.size()];
        List<double[]> parts = new ArrayList<>(ofGraph(future, whole));
        for (double[] scores : List.of(Errors.between(future.ownOf(parameter), season), season)) {
            double[] own = Arrays.stream(scores).map(score -> spread * score).toArray();
            parts.add(centred(isRate() ? ratesOf(own) : own));
            Jacobian.addMultiple(1, isRate() ? ratesOf(own) : own, whole);
        }
        double[] values = future.valuesOf(parameter);
        BoxCox transform = scaling.transformOf(run.variableOf(parameter));
        for (int row = 0; row < whole.length; row++) {
            double departure = 0;
            for (double[] part : parts) {
                departure += part[row];
            }
            // In percent, a rate counts at the present level, and a level from its usual one to the present.
            double factor = run.shownUnitOf(parameter).spread() / transform.slopeAt(values[row]);
            factor *= transform.isPlain() || isRate() || departure == 0 ? 1 : -Math.expm1(-departure) / departure;
            for (double[] part : parts) {
                part[row] *= factor;
            }
            whole[row] = isRate() ? factor * whole[row] : values[row];
        }
        return new Parts(parts, whole);
    }

    /** In the unit that the member computes with. Where they make a rate, that is written to the array. */
    private List<double[]> ofGraph(MemberRun.Future future, double[] rate) {
        MemberRun run = future.member();
        if (!run.member().withGraph()) {
            return Stream.generate(() -> new double[time.size()])
                    .limit(summands.map(own -> own.terms().size()).orElse(1))
                    .toList();
        }
        Scaling scaling = run.member().scaling();
        if (summands.isEmpty()) {
            return List.of(centred(seriesOf(future, run.network().nodeOf(variable()), scaling.of(variable()), 1)));
        }
        List<double[]> terms = summands.get().terms().stream()
                .map(term -> seriesOf(term, future))
                .toList();
        double usualSum = terms.stream().mapToDouble(this::meanOf).sum();
        List<double[]> parts = terms.stream().map(this::centred).toList();
        DoubleUnaryOperator response = responseOf(summands.get(), run.member());
        double least = LEAST_DEPARTURE * scaling.of(summands.get().summator()).spread();
        double[] flows = future.disturbancesOf(variable()).orElse(new double[time.size()]);
        for (int row = 0; row < time.size(); row++) {
            double departure = 0;
            for (double[] part : parts) {
                departure += part[row];
            }
            rate[row] = response.applyAsDouble(usualSum + departure) + flows[row];
            departure = Math.abs(departure) < least ? least : departure;
            double slope =
                    (response.applyAsDouble(usualSum + departure) - response.applyAsDouble(usualSum)) / departure;
            for (double[] part : parts) {
                part[row] *= slope;
            }
        }
        return parts;
    }

    private double[] seriesOf(Operator.Input term, MemberRun.Future future) {
        Network network = future.member().network();
        if (summands.filter(Summands::integrals).isEmpty()) {
            Scale scale = network.scaling().of(structure.originOf(term.from()));
            return seriesOf(
                    future, network.nodeOf(term.from()), scale, term.sign().factor());
        }
        int link = structure.links().stream().map(LearnedLink::id).toList().indexOf(term.from());
        Scale scale = network.scaling().outputOf(structure.links().get(link), structure);
        return seriesOf(future, network.outputOfLink(link), scale, term.sign().factor());
    }

    private static double[] seriesOf(MemberRun.Future future, int node, Scale scale, int sign) {
        return Arrays.stream(future.scoresOf(node))
                .map(score -> sign * scale.toUser(score))
                .toArray();
    }

    /** The parameter's level or rate for any value of the sum. */
    private DoubleUnaryOperator responseOf(Summands sum, Member member) {
        Range ofSum = sum.integrals() ? Range.UNBOUNDED : member.scaling().rangeOf(structure, sum.summator());
        DoubleUnaryOperator own = ofSum::clamp;
        if (sum.coupling().isPresent()) {
            MonotoneFunction curve = member.function(sum.coupling().get().id());
            own = own.andThen(value -> curve.value(value, 0));
        }
        return isRate() ? own : own.andThen(member.scaling().rangeOf(structure, variable())::clamp);
    }

    private double[] ratesOf(double[] levels) {
        double[] times = time.on(model.clock());
        double[] rates = new double[levels.length];
        Arrays.setAll(rates, row -> row == 0 ? 0 : (levels[row] - levels[row - 1]) / (times[row] - times[row - 1]));
        return rates;
    }

    private double meanOf(double[] values) {
        return Scale.of(Arrays.copyOf(values, origin + 1)).center();
    }

    private double[] centred(double[] values) {
        double mean = meanOf(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
