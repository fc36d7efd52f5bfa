package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.improvement.Change.Kind;

/** The edits that change how one cause, which the graph has, acts on one output. */
record CauseEdits(Equation equation, Parameter cause, SearchRows rows) {
    private static final int MOST_STAGES = 3;

    /** The screens hint at lags: the first by the innovations, and the slow one by the free run's errors. */
    Stream<Edit> all(CauseScreen screen, CauseScreen slowScreen) {
        if (rows.followsTheClock(equation.graph(), cause)) {
            return flips();
        }
        TimingEdits timing = new TimingEdits(equation, cause, rows);
        return Stream.of(
                        links().stream().flatMap(this::ofLink),
                        timing.delays(screen),
                        timing.betweens(),
                        secondPaths(),
                        timing.echoes(slowScreen))
                .flatMap(edits -> edits);
    }

    Stream<Edit> flips() {
        return links().stream().flatMap(this::flip);
    }

    /** A gradual link goes as a whole. A stage left without its cause would only play back its start. */
    Stream<Edit> removals() {
        return links().stream()
                .map(this::lastOf)
                .map(link -> edit(
                        Kind.REMOVAL,
                        link.id(),
                        "The data do not need “" + Sentences.ofInput(equation.graph(), link.id(), 0) + "”",
                        Removal.influence(equation.graph(), Link.into(link).get(0))));
    }

    /** The coupling behind any stages that begin with this one. */
    private Coupling lastOf(Coupling first) {
        Graph graph = equation.graph();
        return graph.couplings().stream()
                .filter(link -> LinkPatterns.first(graph, link.id()).equals(first))
                .max(Comparator.comparingInt(
                        link -> LinkPatterns.stages(graph, link.id()).size()))
                .orElse(first);
    }

    /** Those that may be changed. */
    private List<Coupling> links() {
        return equation.linksFrom(cause.id()).stream()
                .filter(link -> !Locks.cover(equation.graph(), lastOf(link)))
                .toList();
    }

    private Stream<Edit> ofLink(Coupling link) {
        Graph graph = equation.graph();
        List<Edit> edits = new ArrayList<>(flip(link).toList());
        boolean firstArm = LinkPatterns.opposite(graph, link.id())
                .map(other -> links().indexOf(other) > links().indexOf(link))
                .orElse(true);
        int stages = (int) equation.parts().stream()
                .filter(part -> part instanceof Parameter
                        && Reach.upstream(graph, List.of(part)).contains(link.id()))
                .count();
        if (firstArm && stages < MOST_STAGES && link.kind() != Coupling.Kind.DIFFERENTIAL) {
            edits.add(edit(
                    Kind.GRADUAL,
                    link.id(),
                    name() + " acts " + (stages > 0 ? "still more " : "") + "gradually on " + equation.name() + ".",
                    LinkPatterns.gradual(graph, link.id())));
        }
        if (!link.straight() && !LinkPatterns.isValley(graph, link.id()) && rows.varies(graph, cause)) {
            edits.add(edit(
                    Kind.VALLEY,
                    link.id(),
                    "The effect of " + name() + " on " + equation.name() + " turns round: it has a valley or a peak.",
                    LinkPatterns.valley(graph, link.id())));
        }
        return edits.stream();
    }

    private Stream<Edit> flip(Coupling link) {
        if (LinkPatterns.isValley(equation.graph(), link.id())) {
            return Stream.empty();
        }
        Graph flipped = new Arrow(link.id(), Arrow.OUTPUT).flippedIn(equation.graph());
        return Stream.of(edit(
                Kind.FLIP,
                link.id(),
                "The arrow points the other way: “" + Sentences.ofInput(flipped, link.id(), 0) + "”",
                flipped));
    }

    private Stream<Edit> secondPaths() {
        Delay delay = equation.linksFrom(cause.id()).stream()
                .map(Coupling::delay)
                .findFirst()
                .orElse(Delay.NONE);
        boolean accumulates =
                links().stream().anyMatch(link -> link.kind() == Coupling.Kind.INTEGRATIVE && link.straight());
        return Arrays.stream(Pathway.values())
                .filter(route -> route != Pathway.ACCUMULATING || !accumulates)
                .filter(route ->
                        route.suits(equation) && route != (equation.buildsUp() ? Pathway.RATE : Pathway.AT_ONCE))
                .map(route -> secondPath(route, route.add(equation, cause, equation.signOf(cause), delay)));
    }

    private Edit secondPath(Pathway route, Pathway.Added added) {
        return edit(
                route == Pathway.CHANGE ? Kind.DIFFERENTIAL : Kind.SECOND_PATH,
                about() + " " + route,
                route.asSecondPath(name(), equation.name()),
                added.graph());
    }

    private String name() {
        return Labels.inText(cause);
    }

    private String about() {
        return cause.id() + " to " + equation.id();
    }

    private Edit edit(Kind kind, String about, String sentence, Graph graph) {
        return new Edit(kind, List.of(cause, equation.output()), about, sentence, graph);
    }
}
