package org.nmpcgraph.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.series.Column;

/**
 * Joins the members' values into one track: their pooled value, within a 90% band. The band's variance is that of past
 * forecast errors, plus the members' disagreement, which grows where the future is unlike the past.
 *
 * @param times on the model's clock
 */
record Bands(Model model, Structure structure, double[] times, int origin, Partings partings) {
    /** Nine tenths of a normal distribution lie within this many standard deviations. */
    private static final double NINETY_PERCENT = 1.645;

    /** As {@link Uncertainty#varianceAt}. */
    @FunctionalInterface
    private interface Variance {
        double at(double horizon, double level, double disagreement);
    }

    Track track(Parameter parameter, double[] measured, List<MemberRun.Future> futures) {
        String variable = structure.originOf(parameter.id());
        List<double[]> members = futures.stream()
                .map(future -> future.member().valuesOf(parameter, future))
                .toList();
        Pool pool = model.poolFor(
                structure,
                variable,
                futures.stream().map(future -> future.member().member()).toList());
        Variance variance = varianceOf(parameter);
        double spread = model.lead().usual(variable).spread();
        Range range = structure.rangeOf(parameter.id());
        double[] mean = pool.ofSeries(members);
        double[] low = Column.blank(times.length);
        double[] high = Column.blank(times.length);
        for (int row = origin + 1; row < times.length; row++) {
            double disagreement = pool.disagreement(Pool.valuesAt(members, row), mean[row]);
            double reach = NINETY_PERCENT
                    * Math.sqrt(variance.at(times[row] - times[origin], mean[row], disagreement)
                            + spread * spread * partings.varianceAt(parameter, row));
            low[row] = range.clamp(mean[row] - reach);
            high[row] = range.clamp(mean[row] + reach);
        }
        return new Track(parameter, measured, mean, low, high);
    }

    private Variance varianceOf(Parameter parameter) {
        Optional<Uncertainty> own = Stream.concat(Stream.of(parameter), structure.namesOf(parameter.id()).stream())
                .flatMap(name -> Stream.ofNullable(model.uncertainty().get(name.id())))
                .findFirst();
        return own.isPresent() ? own.get()::varianceAt : varianceOfUnmeasured(parameter);
    }

    /** With no past errors of its own, it is taken to be off by the same share of its spread as the outputs are. */
    private Variance varianceOfUnmeasured(Parameter parameter) {
        double spread = model.lead().usual(structure.originOf(parameter.id())).spread();
        List<Uncertainty> outputs = List.copyOf(model.uncertainty().values());
        double[] spreads = model.uncertainty().keySet().stream()
                .mapToDouble(id -> model.scaling().of(structure.originOf(id)).spread())
                .toArray();
        double weight = outputs.stream()
                .mapToDouble(Uncertainty::disagreementWeight)
                .average()
                .orElse(1);
        return (horizon, level, disagreement) -> {
            double share = 0;
            for (int output = 0; output < spreads.length; output++) {
                share += outputs.get(output).errorAt(horizon) / (spreads[output] * spreads.length);
            }
            double error = spread * share;
            return error * error + weight * disagreement;
        };
    }
}
