package org.nmpcgraph.calibration.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Rule;
import org.nmpcgraph.graph.rules.Severity;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.simulation.Simulator;

/** What the rows of a history show to be wrong with a formula, before any fitting. */
public final class LawChecks {
    /** A formula counts as undefined if it is so for this many guesses at its learned constants. */
    private static final int GUESSES = 200;

    private final History history;
    private final Graph graph;
    private final Map<String, double[]> fromDrivers;
    private final Map<String, double[]> fromAll;

    private LawChecks(History history) {
        this.history = history;
        graph = history.graph();
        fromDrivers = valuesFrom(Parameter::isDriver);
        fromAll = valuesFrom(Parameter::measured);
    }

    private Map<String, double[]> valuesFrom(Predicate<Parameter> chosen) {
        return Definitions.valuesFrom(
                graph,
                graph.parameters().stream()
                        .filter(chosen)
                        .collect(Collectors.toMap(Parameter::id, parameter -> history.valuesOf(parameter.id()))));
    }

    /** Each names the row. Only formulas whose inputs follow from the data can be checked. */
    public static List<Problem> of(History history) {
        List<Component> links = history.graph().components().stream()
                .filter(link -> link.law() != null && !ComponentType.DIFFERENTIAL.matches(link))
                .toList();
        if (links.isEmpty()) {
            return List.of();
        }
        LawChecks checks = new LawChecks(history);
        return links.stream()
                .flatMap(link -> checks.undefinedRow(link).or(() -> checks.contraryRow(link)).stream())
                .toList();
    }

    /** Throws an {@link InputException} that lists them all. */
    public static void require(History history) {
        WellFormedness.require(of(history), "The data do not suit a formula:");
    }

    /** Throws an {@link InputException} if a fit's free run breaks down at a formula, which only a fit can show for a stock. */
    public static void requireDefined(History history, FitProblem problem, Fit fit) {
        Simulator simulator = problem.simulator(fit.substeps());
        Simulator.Outcome outcome =
                simulator.start(fit.constants().functions(), 0, fit.constants().initialState());
        while (outcome == Simulator.Outcome.SOLVED && simulator.row() < problem.lastMeasuredRow()) {
            outcome = simulator.advance();
        }
        Component culprit = history.graph().get(problem.network().ownerOf(simulator.troubledNode()));
        if (outcome == Simulator.Outcome.DIVERGED && culprit.law() != null) {
            throw new InputException("The formula of " + Labels.of(history.graph(), culprit.id())
                    + " is undefined, or beyond all bounds, at " + history.labelOf(simulator.row())
                    + ". Change the formula, or give its input a range.");
        }
    }

    /** Measured outputs do not count, since noise may take a reading where the model never goes. */
    private Optional<Problem> undefinedRow(Component link) {
        Law law = Objects.requireNonNull(link.law());
        List<double[]> inputs = inputsOf(link, fromDrivers);
        SplittableRandom random = new SplittableRandom(0);
        List<LawFunction> guesses = Stream.generate(() -> functionOf(
                        link,
                        law.learned().stream()
                                .mapToDouble(name -> law.rangeOf(name)
                                        .clamp((random.nextBoolean() ? 1 : -1) * Math.exp(10 * random.nextGaussian())))
                                .toArray()))
                .limit(law.learned().isEmpty() ? 1 : GUESSES)
                .toList();
        return IntStream.range(0, inputs.isEmpty() ? 0 : inputs.get(0).length)
                .filter(row -> Double.isFinite(inputs.get(0)[row] + inputs.get(1)[row])
                        && guesses.stream()
                                .noneMatch(
                                        guess -> Double.isFinite(guess.value(inputs.get(0)[row], inputs.get(1)[row]))))
                .mapToObj(row -> problem(
                        "undefined-formula",
                        link,
                        "is undefined " + placeOf(row, link, inputs) + ". Change the formula, or correct the data."))
                .findFirst();
    }

    private Optional<Problem> contraryRow(Component link) {
        List<double[]> inputs = inputsOf(link, fromAll);
        // What is only computed claims nothing that the data could speak against.
        if (inputs.isEmpty()
                || !Objects.requireNonNull(link.law()).learned().isEmpty()
                || Definitions.in(graph).contains(link.id())) {
            return Optional.empty();
        }
        LawFunction function = functionOf(link, new double[0]);
        return Link.into(link).stream()
                .flatMap(
                        arrow -> function.contraryPoint(arrow.index(), inputs.get(0), inputs.get(1)).stream()
                                .mapToObj(
                                        row -> problem(
                                                Rule.FORMULA_AGAINST_ARROW.code(),
                                                link,
                                                (arrow.signIn(graph) == Sign.PLUS ? "falls" : "rises") + " with "
                                                        + Sentences.quantity(graph, arrow.source()) + " "
                                                        + placeOf(row, link, inputs)
                                                        + ", against its arrow. Flip the arrow, change the formula, or split it into a rising and a falling link.")))
                .findFirst();
    }

    /** The first input and the last, or none if either is not known. */
    private static List<double[]> inputsOf(Component link, Map<String, double[]> values) {
        List<String> sources = link.sources();
        return values.keySet().containsAll(sources)
                ? Stream.of(0, sources.size() - 1)
                        .map(sources::get)
                        .map(values::get)
                        .toList()
                : List.of();
    }

    private LawFunction functionOf(Component link, double[] learned) {
        return LawFunction.of(
                Objects.requireNonNull(link.law()),
                Link.into(link).stream()
                        .map(arrow -> new Axis(new Knots(0, 1), arrow.signIn(graph)))
                        .toList(),
                learned);
    }

    private String placeOf(int row, Component link, List<double[]> inputs) {
        return "at " + history.labelOf(row) + ", where "
                + Labels.list(Link.into(link).stream()
                        .map(arrow -> Sentences.quantity(graph, arrow.source()) + " is "
                                + Numerals.rounded(inputs.get(arrow.index())[row], 6))
                        .toList());
    }

    private Problem problem(String code, Component link, String complaint) {
        return new Problem(
                code,
                Severity.ERROR,
                List.of(link.id()),
                "The formula of " + Labels.of(graph, link.id()) + " " + complaint);
    }
}
