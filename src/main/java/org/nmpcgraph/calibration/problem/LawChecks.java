package org.nmpcgraph.calibration.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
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
import org.nmpcgraph.model.statistics.Vectors;

/** What the rows of a history show to be wrong with a formula, before any fitting. */
public final class LawChecks {
    /** A formula counts as undefined if it is so for this many guesses at its learned constants. */
    private static final int GUESSES = 200;

    private final History history;
    private final Graph graph;
    private final Component link;
    private final Law law;

    private LawChecks(History history, Component link) {
        this.history = history;
        this.link = link;
        graph = history.graph();
        law = Objects.requireNonNull(link.law());
    }

    /** Each names the row. Only formulas whose inputs follow from the data can be checked. */
    public static List<Problem> of(History history) {
        return history.graph().components().stream()
                .filter(link -> link.law() != null && !ComponentType.DIFFERENTIAL.matches(link))
                .map(link -> new LawChecks(history, link))
                .flatMap(checks -> checks.undefinedRow().or(checks::contraryRow).stream())
                .toList();
    }

    /** Throws an {@link InputException} that lists them all. */
    public static void require(History history) {
        WellFormedness.require(of(history), "The data do not suit a formula:");
    }

    /**
     * Throws an {@link InputException} if a fit's free run breaks down at a formula, which only a fit can show for a
     * stock.
     */
    public static void requireDefined(History history, FitProblem problem, Fit fit) {
        Simulator simulator = problem.simulator(fit.substeps());
        Simulator.Outcome outcome = simulator.run(fit.constants(), problem.lastMeasuredRow(), () -> {});
        String culprit = problem.network().ownerOf(simulator.troubledNode());
        if (outcome == Simulator.Outcome.DIVERGED
                && history.graph().get(culprit).law() != null) {
            throw new InputException(
                    "The formula of " + Labels.of(history.graph(), culprit) + " is undefined, or beyond all bounds, at "
                            + history.labelOf(simulator.row()) + ". Change the formula, or give its input a range.");
        }
    }

    /** Measured outputs do not count, since noise may take a reading where the model never goes. */
    private Optional<Problem> undefinedRow() {
        double[][] inputs = inputsFrom(Parameter::isDriver);
        SplittableRandom random = new SplittableRandom(0);
        ToDoubleFunction<String> guess =
                name -> law.rangeOf(name).clamp((random.nextBoolean() ? 1 : -1) * Math.exp(10 * random.nextGaussian()));
        List<LawFunction> guesses = Stream.generate(() -> functionOf(Vectors.of(law.learned(), guess)))
                .limit(law.learned().isEmpty() ? 1 : GUESSES)
                .toList();
        return Arrays.stream(Vectors.present(inputs))
                .filter(row ->
                        guesses.stream().noneMatch(own -> Double.isFinite(own.value(inputs[0][row], inputs[1][row]))))
                .mapToObj(row -> problem(
                        "undefined-formula",
                        "is undefined " + placeOf(row, inputs) + ". Change the formula, or correct the data."))
                .findFirst();
    }

    private Optional<Problem> contraryRow() {
        double[][] inputs = inputsFrom(Parameter::measured);
        // What is only computed claims nothing that the data could speak against.
        boolean claims = inputs[0].length > 0
                && law.learned().isEmpty()
                && !Definitions.in(graph).contains(link.id());
        for (Link arrow : claims ? Link.into(link) : List.<Link>of()) {
            OptionalInt row = functionOf().contraryPoint(arrow.index(), inputs[0], inputs[1]);
            if (row.isPresent()) {
                String course = (arrow.signIn(graph) == Sign.PLUS ? "falls with " : "rises with ")
                        + Sentences.quantity(graph, arrow.source()) + " " + placeOf(row.getAsInt(), inputs);
                return Optional.of(
                        problem(
                                Rule.FORMULA_AGAINST_ARROW.code(),
                                course
                                        + ", against its arrow. Flip the arrow, change the formula, or split it into a rising and a falling link."));
            }
        }
        return Optional.empty();
    }

    /** The first input and the last, with no rows if either does not follow from the chosen parameters. */
    private double[][] inputsFrom(Predicate<Parameter> chosen) {
        List<String> ids = Ids.of(graph.parameters().stream().filter(chosen).toList());
        Map<String, double[]> values =
                Definitions.valuesFrom(graph, ids.stream().collect(Collectors.toMap(id -> id, history::valuesOf)));
        List<String> sources = link.sources();
        double[] first = values.get(sources.get(0));
        double[] last = values.get(sources.get(sources.size() - 1));
        return first == null || last == null ? new double[2][0] : new double[][] {first, last};
    }

    private LawFunction functionOf(double... learned) {
        Stream<Axis> axes = Link.into(link).stream().map(arrow -> new Axis(new Knots(0, 1), arrow.signIn(graph)));
        return LawFunction.of(law, axes.toList(), learned);
    }

    private String placeOf(int row, double[][] inputs) {
        Stream<String> values = Link.into(link).stream()
                .map(arrow -> Sentences.quantity(graph, arrow.source()) + " is "
                        + Numerals.rounded(inputs[arrow.index()][row], 6));
        return "at " + history.labelOf(row) + ", where " + Labels.list(values.toList());
    }

    private Problem problem(String code, String complaint) {
        String message = "The formula of " + Labels.of(graph, link.id()) + " " + complaint;
        return new Problem(code, Severity.ERROR, List.of(link.id()), message);
    }
}
