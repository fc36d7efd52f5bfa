package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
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
import org.nmpcgraph.model.statistics.CauseScreen;

/** The edits that change how one cause, which the graph has, acts on one output. */
record CauseEdits(Equation equation, Parameter cause, SearchRows rows) {
    private static final int MOST_STAGES = 3;

    /** The screens are those of {@link TimingEdits}. */
    Stream<Edit> all(CauseScreen screen, CauseScreen slowScreen) {
        if (rows.followsTheClock(equation.graph(), cause)) {
            return flips();
        }
        Stream<Edit> timing =
                cause.isDriver() ? new TimingEdits(equation, cause, rows).all(screen, slowScreen) : Stream.empty();
        return Stream.of(flips(), links().stream().flatMap(this::shapes), timing, secondPaths())
                .flatMap(own -> own);
    }

    Stream<Edit> flips() {
        return links().stream()
                .filter(link -> !LinkPatterns.isValley(equation.graph(), link.id()))
                .map(link -> {
                    Graph flipped = new Arrow(link.id(), Arrow.OUTPUT).flippedIn(equation.graph());
                    String sentence =
                            "The arrow points the other way: “" + Sentences.ofInput(flipped, link.id(), 0) + "”";
                    return equation.edit(Kind.FLIP, cause, link.id(), sentence, flipped);
                });
    }

    /** A gradual link goes as a whole. A stage left without its cause would only play back its start. */
    Stream<Edit> removals() {
        return links().stream().map(this::lastOf).map(link -> {
            String sentence = "The data do not need “" + Sentences.ofInput(equation.graph(), link.id(), 0) + "”";
            Graph rest = Removal.influence(equation.graph(), Link.into(link).get(0));
            return new Edit(Kind.REMOVAL, List.of(cause, equation.output()), link.id(), sentence, rest);
        });
    }

    /** The coupling behind any stages that begin with this one. */
    private Coupling lastOf(Coupling first) {
        Graph graph = equation.graph();
        ToIntFunction<Coupling> stages =
                link -> LinkPatterns.stages(graph, link.id()).size();
        return graph.couplings().stream()
                .filter(link -> LinkPatterns.first(graph, link.id()).equals(first))
                .max(Comparator.comparingInt(stages))
                .orElse(first);
    }

    /** Those that may be changed. */
    private List<Coupling> links() {
        return equation.linksFrom(cause.id()).stream()
                .filter(link -> !Locks.cover(equation.graph(), lastOf(link)))
                .toList();
    }

    private Stream<Edit> shapes(Coupling link) {
        Graph graph = equation.graph();
        String name = Labels.inText(cause);
        List<Edit> edits = new ArrayList<>();
        boolean firstArm = LinkPatterns.opposite(graph, link.id())
                .map(other -> links().indexOf(other) > links().indexOf(link))
                .orElse(true);
        Set<String> after = Reach.downstream(graph, List.of(link));
        long stages = equation.parts().stream()
                .filter(part -> part instanceof Parameter && after.contains(part.id()))
                .count();
        if (firstArm && stages < MOST_STAGES && link.kind() != Coupling.Kind.DIFFERENTIAL) {
            String sentence =
                    name + " acts " + (stages > 0 ? "still more " : "") + "gradually on " + equation.name() + ".";
            edits.add(equation.edit(Kind.GRADUAL, cause, link.id(), sentence, LinkPatterns.gradual(graph, link.id())));
        }
        if (!link.straight() && !LinkPatterns.isValley(graph, link.id()) && rows.varies(graph, cause)) {
            String sentence =
                    "The effect of " + name + " on " + equation.name() + " turns round: it has a valley or a peak.";
            edits.add(equation.edit(Kind.VALLEY, cause, link.id(), sentence, LinkPatterns.valley(graph, link.id())));
        }
        return edits.stream();
    }

    private Stream<Edit> secondPaths() {
        List<Coupling> links = equation.linksFrom(cause.id());
        Delay delay = links.isEmpty() ? Delay.NONE : links.get(0).delay();
        Set<Pathway> routes = EnumSet.complementOf(EnumSet.of(equation.buildsUp() ? Pathway.RATE : Pathway.AT_ONCE));
        if (links.stream().anyMatch(link -> link.kind() == Coupling.Kind.INTEGRATIVE && link.straight())) {
            routes.remove(Pathway.ACCUMULATING);
        }
        return routes.stream().filter(route -> route.suits(equation)).map(route -> {
            Graph graph =
                    route.add(equation, cause, equation.signOf(cause), delay).graph();
            Kind kind = route == Pathway.CHANGE ? Kind.DIFFERENTIAL : Kind.SECOND_PATH;
            return equation.edit(kind, cause, route, route.asSecondPath(Labels.inText(cause), equation.name()), graph);
        });
    }
}
