package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.leastsquares.QuickFit;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;

/** Lists the edits that are worth trying on a graph. All are well formed. */
final class Edits {
    private Edits() {}

    /** The outputs take turns, so that a limit on the number of edits leaves none of them out. */
    static List<Edit> of(Graph graph, QuickFit fit, SearchRows rows) {
        Optional<FilteredRun> run = fit.filteredWith(fit.noise());
        List<List<Edit>> byOutput = new ArrayList<>();
        for (Parameter output : fit.problem().outputs()) {
            int index = byOutput.size();
            Outlet outlet = new Outlet(graph, output);
            double[] measured = fit.problem().measured()[index];
            CauseScreen screen = new CauseScreen(
                    run.map(filtered -> filtered.scoresOf(index)).orElse(measured), knownTo(outlet, measured, rows));
            byOutput.add(on(outlet, screen, new CauseScreen(fit.errorsOf(index), List.of()), rows)
                    .toList());
        }
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, byOutput.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank ->
                        byOutput.stream().filter(edits -> rank < edits.size()).map(edits -> edits.get(rank)))
                .filter(edit -> seen.add(edit.key()) && isWellFormed(edit.graph()))
                .filter(edit -> rows.showShapes() || edit.isPlainColumn() || edit.kind() == Change.Kind.FLIP)
                .toList();
    }

    /** Each output keeps at least one cause. */
    static List<Edit> removalsOf(Graph graph, SearchRows rows) {
        return graph.outputs().stream()
                .map(output -> new Outlet(graph, output))
                .flatMap(outlet -> Stream.concat(outlet.causes().stream(), Stream.of(outlet.output()))
                        .filter(cause -> cause.isDriver() || cause.equals(outlet.output()))
                        .flatMap(cause -> new CauseEdits(outlet, cause, rows).removals()))
                .filter(edit -> edit.graph().outputs().size() == graph.outputs().size() && isWellFormed(edit.graph()))
                .toList();
    }

    /** An output's last two values, and its drivers now. */
    private static List<double[]> knownTo(Outlet outlet, double[] measured, SearchRows rows) {
        return Stream.concat(
                        CauseScreen.pastOf(measured).stream(),
                        outlet.causes().stream()
                                .filter(Parameter::isDriver)
                                .map(cause -> rows.valuesOf(outlet.graph(), cause)))
                .toList();
    }

    private static Stream<Edit> on(Outlet outlet, CauseScreen screen, CauseScreen slowScreen, SearchRows rows) {
        Stream<Edit> ofCauses =
                outlet.causes().stream().flatMap(cause -> new CauseEdits(outlet, cause, rows).all(screen, slowScreen));
        Stream<Edit> ownFlip =
                outlet.causes().isEmpty() ? new CauseEdits(outlet, outlet.output(), rows).flips() : Stream.empty();
        return Stream.of(
                        new OutputEdits(outlet).all(),
                        new NewCauses(outlet, rows, screen, slowScreen).all(),
                        ownFlip,
                        new InteractionEdits(outlet, rows).all(),
                        ofCauses)
                .flatMap(edits -> edits);
    }

    private static boolean isWellFormed(Graph graph) {
        return WellFormedness.check(graph).stream().noneMatch(Problem::isError);
    }
}
