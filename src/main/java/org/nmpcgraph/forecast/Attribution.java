package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.TimeAxis;

/**
 * Shares out a parameter's level or rate among its summands. What the sum's departure from its mean does to the
 * parameter goes to the summands in proportion to their own departures, so the shares add up exactly, also through a
 * bent curve. They are in the parameter's unit, and so can be averaged over the members.
 */
record Attribution(Model model, Network network, Summands summands, TimeAxis time, int origin) {
    /** The slope at the mean is taken over this share of the sum's spread. */
    private static final double LEAST_DEPARTURE = 1e-6;

    Contributions of(Parameter parameter, List<MemberRun.Future> futures) {
        double[][] shares = new double[summands.terms().size()][time.size()];
        double[] usual = new double[time.size()];
        Pool pool = model.poolFor(
                network.structure(),
                network.structure().originOf(parameter.id()),
                futures.stream().map(future -> future.member().member()).toList());
        List<double[]> values = futures.stream()
                .map(future -> future.member().valuesOf(parameter, future))
                .toList();
        double[][] says = new double[time.size()][];
        Arrays.setAll(says, row -> pool.sharesOf(Pool.valuesAt(values, row)));
        for (int member = 0; member < futures.size(); member++) {
            int own = member;
            addShares(parameter, futures.get(member), row -> says[row][own], shares, usual);
        }
        List<String> names = summands.names(network.structure().graph());
        List<Contributions.Influence> influences = IntStream.range(0, shares.length)
                .mapToObj(term -> new Contributions.Influence(names.get(term), shares[term]))
                .toList();
        return new Contributions(parameter, time, origin, summands.makeRate(), model.clock(), usual, influences);
    }

    /** Adds one member's shares and its usual level or rate, by its say at each row. */
    private void addShares(
            Parameter parameter, MemberRun.Future future, IntToDoubleFunction say, double[][] shares, double[] usuals) {
        List<double[]> terms =
                summands.terms().stream().map(term -> seriesOf(term, future)).toList();
        double[] means = terms.stream()
                .mapToDouble(
                        values -> Scale.of(Arrays.copyOf(values, origin + 1)).center())
                .toArray();
        double usualSum = Arrays.stream(means).sum();
        DoubleUnaryOperator response = responseOf(parameter, future.member());
        double usual = response.applyAsDouble(usualSum);
        double least =
                LEAST_DEPARTURE * network.scaling().of(summands.summator()).spread();
        double[] levels = future.member().valuesOf(parameter, future);
        double[] flows = future.member()
                .disturbancesOf(network.structure().originOf(parameter.id()), future)
                .orElse(new double[time.size()]);
        for (int row = 0; row < time.size(); row++) {
            double weight = say.applyAsDouble(row);
            if (weight == 0) {
                continue;
            }
            double departure = -usualSum;
            for (double[] term : terms) {
                departure += term[row];
            }
            departure = Math.abs(departure) < least ? least : departure;
            double slope = (response.applyAsDouble(usualSum + departure) - usual) / departure;
            for (int term = 0; term < shares.length; term++) {
                shares[term][row] += weight * slope * (terms.get(term)[row] - means[term]);
            }
            double disturbance = summands.makeRate() ? flows[row] : levels[row] - usual - slope * departure;
            usuals[row] += weight * (usual + disturbance);
        }
    }

    private double[] seriesOf(Operator.Input term, MemberRun.Future future) {
        Structure structure = network.structure();
        int node;
        Scale scale;
        if (summands.integrals()) {
            int link = structure.links().stream().map(LearnedLink::id).toList().indexOf(term.from());
            node = network.outputOfLink(link);
            scale = network.scaling().outputOf(structure.links().get(link), structure);
        } else {
            node = network.nodeOf(term.from());
            scale = network.scaling().of(structure.originOf(term.from()));
        }
        return Arrays.stream(future.member().seriesOf(node, scale, future))
                .map(value -> term.sign().factor() * value)
                .toArray();
    }

    /** The parameter's level or rate for any value of the sum, in the unit that the user sees. */
    private DoubleUnaryOperator responseOf(Parameter parameter, MemberRun run) {
        Structure structure = network.structure();
        Range ofSum = summands.integrals() ? Range.UNBOUNDED : structure.rangeOf(summands.summator());
        DoubleUnaryOperator own = ofSum::clamp;
        if (summands.coupling().isPresent()) {
            MonotoneFunction curve =
                    run.member().function(summands.coupling().get().id());
            own = own.andThen(sum -> curve.value(sum, 0));
        }
        Scale shown = run.shownUnitOf(structure.originOf(parameter.id()));
        Range range = structure.rangeOf(parameter.id());
        return summands.makeRate()
                ? own.andThen(rate -> shown.spread() * rate)
                : own.andThen(level -> range.clamp(shown.toUser(range.clamp(level))));
    }
}
