package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** Lists the edits that are worth trying on a graph. All are well formed, and allowed by the user. */
final class Edits {
    private Edits() {}

    /**
     * The outputs take turns, so that a limit on the number of edits leaves none of them out.
     *
     * @param ofUnknown whether to list the edits that add a column whose future will not be known, or all others
     */
    static List<Edit> of(ScoredGraph present, double[][] freeErrors, SearchRows rows, boolean ofUnknown) {
        Graph graph = present.graph();
        Optional<FilteredRun> run = present.filteredRun();
        List<List<Edit>> byOutput = new ArrayList<>();
        for (Parameter output : present.free().problem().outputs()) {
            int index = byOutput.size();
            Equation equation = new Equation(graph, output);
            double[] measured = present.free().problem().measured()[index];
            CauseScreen screen = new CauseScreen(
                    run.map(filtered -> filtered.scoresOf(index)).orElse(measured), knownTo(equation, measured, rows));
            CauseScreen slowScreen = new CauseScreen(freeErrors[index], List.of());
            byOutput.add(Edit.listedBy(
                            any -> {
                                Equation own = new Equation(any, (Parameter) any.get(output.id()));
                                return ofUnknown
                                        ? new NewCauses(own, rows, screen, slowScreen).all(true)
                                        : on(own, screen, slowScreen, rows);
                            },
                            graph)
                    .toList());
        }
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, byOutput.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank ->
                        byOutput.stream().filter(edits -> rank < edits.size()).map(edits -> edits.get(rank)))
                .filter(edit -> seen.add(edit.key()) && edit.isAllowedIn(graph))
                .filter(edit ->
                        rows.showShapes() || edit.kind() == Change.Kind.COLUMN || edit.kind() == Change.Kind.FLIP)
                .toList();
    }

    /** Each output keeps at least one cause. */
    static List<Edit> removalsOf(Graph graph, SearchRows rows) {
        return Edit.listedBy(any -> removalsIn(any, rows), graph).toList();
    }

    private static Stream<Edit> removalsIn(Graph graph, SearchRows rows) {
        return graph.outputs().stream()
                .map(output -> new Equation(graph, output))
                .flatMap(equation -> Stream.concat(equation.causes().stream(), Stream.of(equation.output()))
                        .filter(cause -> cause.isDriver() || cause.equals(equation.output()))
                        .flatMap(cause -> new CauseEdits(equation, cause, rows).removals()))
                .filter(edit -> edit.graph().outputs().size() == graph.outputs().size() && edit.isAllowedIn(graph));
    }

    /** An output's last two values, and its drivers now. */
    private static List<double[]> knownTo(Equation equation, double[] measured, SearchRows rows) {
        return Stream.concat(
                        CauseScreen.pastOf(measured).stream(),
                        equation.causes().stream()
                                .filter(Parameter::isDriver)
                                .map(cause -> rows.valuesOf(equation.graph(), cause)))
                .toList();
    }

    private static Stream<Edit> on(Equation equation, CauseScreen screen, CauseScreen slowScreen, SearchRows rows) {
        Stream<Edit> ofCauses = equation.causes().stream()
                .flatMap(cause -> new CauseEdits(equation, cause, rows).all(screen, slowScreen));
        Stream<Edit> ownFlip = equation.causes().isEmpty()
                ? new CauseEdits(equation, equation.output(), rows).flips()
                : Stream.empty();
        return Stream.of(
                        new OutputEdits(equation).all(),
                        new NewCauses(equation, rows, screen, slowScreen).all(false),
                        ownFlip,
                        new InteractionEdits(equation, rows).all(),
                        ofCauses)
                .flatMap(edits -> edits);
    }
}
