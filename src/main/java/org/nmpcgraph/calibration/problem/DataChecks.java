package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.spelling.Counts;

/** What is wrong with a history, or worth a word, before any fitting. */
record DataChecks(Graph graph, BoundData data) {
    private static final int FEWEST_ROWS = 3;

    /** Throws an {@link InputException} unless some output has values that vary. */
    void requireSomethingToLearn(List<String> mismatches) {
        List<Parameter> withValues =
                graph.outputs().stream().filter(output -> count(output) > 0).toList();
        if (withValues.isEmpty()) {
            throw new InputException(String.join("\n", mismatches)
                    + "\nThere is nothing to calibrate on: no measured parameter with an input has values.");
        }
        if (withValues.stream().allMatch(output -> count(output) < FEWEST_ROWS)) {
            throw new InputException(
                    mismatches.stream().map(cause -> cause + "\n").collect(Collectors.joining())
                            + "There are too few values of " + names(withValues) + " to calibrate on: at least "
                            + FEWEST_ROWS + " rows are needed.");
        }
        if (withValues.stream().allMatch(this::isConstant)) {
            throw new InputException("There is nothing to learn: the values of " + names(withValues)
                    + " are constant. Load data in which they change.");
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Parameter> varyingDrivers = new ArrayList<>();
        for (Parameter parameter : graph.parameters()) {
            if (count(parameter) == 0
                    || (parameter.isDriver()
                            && graph.consumersOf(parameter.id()).isEmpty())) {
                continue;
            }
            if (isConstant(parameter)) {
                warnings.add(Labels.inText(parameter) + " is constant in the data, so nothing can be learned about "
                        + (parameter.isDriver() ? "its effect." : "what moves it."));
            } else if (parameter.isDriver()) {
                varyingDrivers.add(parameter);
            }
            long outside = Arrays.stream(Errors.present(data.values(parameter.id())))
                    .filter(value -> parameter.range().clamp(value) != value)
                    .count();
            if (outside > 0) {
                warnings.add(Labels.inText(parameter) + " lies outside its range in " + Counts.of(outside, "row")
                        + ". The model keeps it within; widen the range if the data are right.");
            }
        }
        Set<String> computed = Definitions.in(graph, parameter -> count(parameter) > 0);
        graph.outputs().stream()
                .filter(output -> computed.contains(output.id()))
                .forEach(output -> warnings.add("If a formula only defines " + Labels.inText(output)
                        + ", make it latent. It then has no bearing on the fit."));
        warnings.addAll(twins(varyingDrivers));
        return warnings;
    }

    private List<String> twins(List<Parameter> drivers) {
        List<String> warnings = new ArrayList<>();
        for (int one = 0; one < drivers.size(); one++) {
            for (int other = one + 1; other < drivers.size(); other++) {
                double correlation = Errors.correlation(
                        data.values(drivers.get(one).id()),
                        data.values(drivers.get(other).id()));
                if (Math.abs(correlation) > 1 - Scaling.GRAIN) {
                    warnings.add(names(List.of(drivers.get(one), drivers.get(other)))
                            + " move identically in the data, so their effects cannot be told apart.");
                }
            }
        }
        return warnings;
    }

    private int count(Parameter parameter) {
        return Errors.count(data.values(parameter.id()));
    }

    private boolean isConstant(Parameter parameter) {
        return !Errors.varies(data.values(parameter.id()));
    }

    private static String names(List<Parameter> parameters) {
        return Labels.list(parameters.stream().map(Labels::inText).toList());
    }
}
