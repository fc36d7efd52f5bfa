package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;

/**
 * One change that might improve a graph.
 *
 * @param subjects the causes that it is about, and then the effect
 * @param graph the result
 * @param siblings lists the edits of its sort for another graph, among which the same idea may be found again
 */
record Edit(
        Change.Kind kind,
        List<Parameter> subjects,
        String about,
        String sentence,
        Graph graph,
        Function<Graph, Stream<Edit>> siblings) {
    /** What follows this in a key tells apart edits of which a later one replaces an earlier. */
    static final String VARIANT = "\n";

    Edit(Change.Kind kind, List<Parameter> subjects, String about, String sentence, Graph graph) {
        this(kind, subjects, about, sentence, graph, other -> Stream.of());
    }

    /** The edits that a source lists for a graph, each of which remembers that source. */
    static Stream<Edit> listedBy(Function<Graph, Stream<Edit>> source, Graph graph) {
        return source.apply(graph)
                .map(own -> new Edit(own.kind, own.subjects, own.about, own.sentence, own.graph, source));
    }

    /** Names the idea, so that it is known again on a later graph. */
    String key() {
        return kind + " " + about;
    }

    boolean replaces(Edit earlier) {
        return key().contains(VARIANT) && earlier.key().startsWith(key().substring(0, key().indexOf(VARIANT) + 1));
    }

    Steering.Refusal refusal() {
        return kind.refusalOf(subjects, sentence);
    }

    /** What it makes of an earlier graph, unless it builds on what that lacks. */
    Optional<Graph> madeIn(Graph earlier) {
        return siblings.apply(earlier)
                .filter(other -> other.refusal().equals(refusal()) && other.isAllowedIn(earlier))
                .map(Edit::graph)
                .findFirst();
    }

    /** Whether the user has not refused it, and it leaves the graph well formed and all that is locked as it was. */
    boolean isAllowedIn(Graph before) {
        return !before.steering().refuses(refusal())
                && Locks.holdIn(before, graph)
                && WellFormedness.check(graph).stream().noneMatch(Problem::isError);
    }
}
