package org.nmpcgraph.graph.rules;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.law.LawMistake;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;

/** The rules about what the user knows beforehand: formulas, the parameters that they define, and starting values. */
record LawRules(Graph graph, StateVariables variables, Consumer<Problem> report) {
    /** A formula with no data is tried at these distances from zero and from the ends of its inputs' ranges. */
    private static final double[] PROBES = {-1e6, -1e3, -30, -3, -0.7, -0.03, -1e-4, 1e-4, 0.03, 0.7, 3, 30, 1e3, 1e6};

    void check() {
        for (Component component : graph.components()) {
            Law law = component.law();
            if (law != null) {
                checkFormula(component, law);
            } else if (component instanceof Parameter parameter && parameter.start() != null) {
                checkStart(parameter, parameter.start());
            }
        }
        checkDefinitions();
    }

    private void checkFormula(Component link, Law law) {
        String subject = "The formula of " + Labels.of(graph, link.id());
        int inputs = link instanceof Coupling ? 1 : 2;
        if (ComponentType.SUMMATOR.matches(link)) {
            report.accept(
                    Rule.BAD_FORMULA.brokenBy(
                            link,
                            subject
                                    + " is of no use, since a summator only adds. Make it a modulator, or remove the formula."));
            return;
        }
        Optional<LawMistake> mistake = law.mistakeFor(inputs);
        mistake.ifPresent(found -> report.accept(
                Rule.BAD_FORMULA.brokenBy(link, subject + " has a mistake: " + found.getMessage() + ".")));
        if (mistake.isEmpty() && law.learned().isEmpty() && link.sources().size() == inputs) {
            Link.into(link).stream()
                    .filter(arrow -> isAlwaysAgainst(law.withGivenValues(), arrow))
                    .forEach(arrow -> report.accept(Rule.FORMULA_AGAINST_ARROW.brokenBy(
                            link,
                            subject + (arrow.signIn(graph) == Sign.PLUS ? " falls" : " rises") + " with "
                                    + Sentences.quantity(graph, arrow.source())
                                    + ", against its arrow. Flip the arrow, or change the formula.")));
        }
    }

    /** Whether no data could make it agree with an arrow. */
    private boolean isAlwaysAgainst(LawExpression formula, Link arrow) {
        Component link = graph.get(arrow.target());
        String own = arrow.index() == 0 ? LawExpression.X : LawExpression.Y;
        double[] along = probesOf(link, arrow.index());
        DoubleSummaryStatistics rises = Arrays.stream(
                        probesOf(link, link.sources().size() - 1 - arrow.index()))
                .flatMap(other -> IntStream.range(1, along.length)
                        .mapToDouble(index -> formula.valueWith(name -> name.equals(own) ? along[index] : other)
                                - formula.valueWith(name -> name.equals(own) ? along[index - 1] : other)))
                .map(rise -> arrow.signIn(graph).factor() * rise)
                .filter(Double::isFinite)
                .summaryStatistics();
        return rises.getMin() < 0 && rises.getMax() <= 0;
    }

    private double[] probesOf(Component link, int input) {
        Range range = variables.namesOf(link.sources().get(input)).stream()
                .filter(any -> !ComponentType.DIFFERENTIAL.matches(link))
                .map(Parameter::range)
                .reduce(Range.UNBOUNDED, Range::intersect);
        return DoubleStream.of(0, range.min(), range.max())
                .filter(Double::isFinite)
                .flatMap(from -> Arrays.stream(PROBES).map(distance -> range.clamp(from + distance)))
                .distinct()
                .sorted()
                .toArray();
    }

    private void checkStart(Parameter parameter, double start) {
        String subject = "The parameter " + Labels.nameOf(parameter) + " has a starting value";
        if (!variables.buildsUp(parameter.id())) {
            report.accept(Rule.MISPLACED_START.brokenBy(
                    parameter,
                    subject + ", but does not build up. Remove the value, or feed it by integrative couplings alone."));
        } else if (!parameter.range().isEmpty() && parameter.range().clamp(start) != start) {
            report.accept(
                    Rule.MISPLACED_START.brokenBy(parameter, subject + " outside its range. Change one of the two."));
        }
    }

    /** What has something to learn is reported as leading to no evidence. */
    private void checkDefinitions() {
        Set<String> defined = Definitions.in(graph);
        List<String> computable = defined.stream()
                .filter(id -> Definitions.isComputable(graph.get(id)))
                .toList();
        for (String id : computable) {
            graph.get(id).sources().stream()
                    .filter(source -> !defined.contains(source)
                            && variables.namesOf(source).isEmpty())
                    .forEach(source -> report.accept(Rule.NO_EVIDENCE.brokenBy(
                            List.of(id, source),
                            Labels.of(graph, id)
                                    + " leads to no measured parameter, so it can only be computed from parameters. Name "
                                    + Sentences.quantity(graph, source) + " by one.")));
        }
        Digraph.stronglyConnected(computable, id -> graph.get(id).sources()).stream()
                .filter(loop -> loop.size() > 1)
                .forEach(loop -> report.accept(Rule.NO_EVIDENCE.brokenBy(
                        loop,
                        "The loop through " + Labels.list(graph, loop)
                                + " leads to no measured parameter. A parameter cannot be defined by itself.")));
    }
}
