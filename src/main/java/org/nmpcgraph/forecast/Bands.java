package org.nmpcgraph.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.odds.Odds;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.series.Column;

/**
 * Joins the members' values into one track: their pooled value, within a 90% band. The band's variance is that of past
 * forecast errors, plus the members' disagreement, which grows where the future is unlike the past. Where the
 * drivers may take several paths, each has such a band, and the track is their mixture.
 *
 * @param times on the model's clock
 */
record Bands(Model model, Structure structure, double[] times, int origin, Partings partings) {

    /** As {@link Uncertainty#varianceAt}. */
    @FunctionalInterface
    private interface Variance {
        double at(double horizon, double level, double change, double disagreement);
    }

    /** Each of the departures says, for the rows after the origin, how far one path of the drivers moves the parameter. */
    Track track(Parameter parameter, double[] measured, List<MemberRun.Future> futures, List<double[]> departures) {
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
        int rows = times.length - origin - 1;
        Odds odds = new Odds(
                new double[rows][departures.size()],
                new double[rows][departures.size()],
                new double[rows],
                new double[rows],
                range);
        double reading = readingErrorOf(parameter);
        double last = Errors.last(measured, origin).orElse(mean[origin]);
        for (int ahead = 0; ahead < rows; ahead++) {
            int row = origin + 1 + ahead;
            double horizon = times[row] - times[origin];
            double disagreement = pool.disagreement(Pool.valuesAt(members, row), mean[row]);
            double parted = spread * spread * partings.varianceAt(parameter, row);
            double sum = 0;
            for (int path = 0; path < departures.size(); path++) {
                double level = range.clamp(mean[row] + departures.get(path)[ahead]);
                odds.centres()[ahead][path] = level;
                odds.deviations()[ahead][path] =
                        Math.sqrt(variance.at(horizon, level, level - last, disagreement) + parted);
                sum += level;
            }
            mean[row] = sum / departures.size();
            // Each step adds as much as a forecast of one step is off by.
            double whole = variance.at(horizon, mean[row], mean[row] - last, disagreement) + parted;
            double ofStep = variance.at(times[row] - times[row - 1], mean[row], 0, 0);
            double passing = Math.min(reading * reading, ofStep);
            odds.passing()[ahead] = shareOf(passing, whole);
            odds.renewed()[ahead] = shareOf(ofStep - passing, whole - passing);
        }
        return new Track(
                parameter, measured, mean, edgeOf(odds, Side.BELOW, mean), edgeOf(odds, Side.ABOVE, mean), odds);
    }

    /** A few extreme paths can pull the mean out of the band, which then reaches to it. */
    private double[] edgeOf(Odds odds, Side side, double[] mean) {
        double[] edge = Column.blank(times.length);
        IntStream.range(origin + 1, times.length).parallel().forEach(row -> {
            double own = odds.edge(row - origin - 1, side);
            edge[row] = side == Side.ABOVE ? Math.max(own, mean[row]) : Math.min(own, mean[row]);
        });
        return edge;
    }

    private static double shareOf(double part, double whole) {
        return part < whole ? part / whole : 1;
    }

    private double readingErrorOf(Parameter parameter) {
        Noise noise = model.lead().noise().outputs().get(parameter.id());
        return noise == null
                ? 0
                : noise.measurement()
                        * model.scaling().of(structure.originOf(parameter.id())).spread();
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
        return (horizon, level, change, disagreement) -> {
            double share = 0;
            for (int output = 0; output < spreads.length; output++) {
                share += outputs.get(output).errorAt(horizon) / (spreads[output] * spreads.length);
            }
            double error = spread * share;
            return error * error + weight * disagreement;
        };
    }
}
