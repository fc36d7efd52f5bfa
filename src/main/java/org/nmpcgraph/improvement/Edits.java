package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.CauseScreen;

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
        Optional<FilteredRun> run = present.filtered().runOverAll(present.origins());
        FitProblem problem = present.free().problem();
        Map<Integer, List<Edit>> byRank = new TreeMap<>();
        for (String id : Ids.of(problem.outputs())) {
            int index = Ids.of(problem.outputs()).indexOf(id);
            double[] measured = problem.measured()[index];
            List<double[]> known = new ArrayList<>(CauseScreen.pastOf(measured));
            Equation.of(graph, id).causes().stream()
                    .filter(Parameter::isDriver)
                    .forEach(cause -> known.add(rows.valuesOf(graph, cause)));
            CauseScreen screen =
                    new CauseScreen(run.map(own -> own.scoresOf(index)).orElse(measured), known);
            CauseScreen slow = new CauseScreen(freeErrors[index], List.of());
            List<Edit> edits = Edit.listedBy(any -> on(Equation.of(any, id), screen, slow, rows, ofUnknown), graph)
                    .toList();
            IntStream.range(0, edits.size())
                    .forEach(rank -> byRank.computeIfAbsent(rank, any -> new ArrayList<>())
                            .add(edits.get(rank)));
        }
        Set<String> seen = new HashSet<>();
        return byRank.values().stream()
                .flatMap(List::stream)
                .filter(edit -> seen.add(edit.key()) && edit.isAllowedIn(graph))
                .filter(edit ->
                        rows.showShapes() || edit.kind() == Change.Kind.COLUMN || edit.kind() == Change.Kind.FLIP)
                .toList();
    }

    private static Stream<Edit> on(
            Equation equation, CauseScreen screen, CauseScreen slow, SearchRows rows, boolean ofUnknown) {
        Stream<Edit> columns = new NewCauses(equation, rows, screen, slow).all(ofUnknown);
        Stream<Edit> ofCauses = equation.causes().isEmpty()
                ? new CauseEdits(equation, equation.output(), rows).flips()
                : equation.causes().stream().flatMap(own -> new CauseEdits(equation, own, rows).all(screen, slow));
        return ofUnknown
                ? columns
                : Stream.of(
                                new OutputEdits(equation).all(),
                                columns,
                                new InteractionEdits(equation, rows).all(),
                                ofCauses)
                        .flatMap(edits -> edits);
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
}
