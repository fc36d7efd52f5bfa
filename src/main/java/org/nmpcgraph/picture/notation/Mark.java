package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.graph.words.Numerals;

/**
 * A small open disc that says more about a link.
 *
 * @param label stands above it, unless it is empty
 */
record Mark(Shape glyph, String label) {

    static List<Mark> of(Coupling coupling) {
        return Stream.concat(of(coupling.delay()), coupling.straight() ? of(LinkTrait.STRAIGHT) : Stream.empty())
                .toList();
    }

    /** Two straight lines make no valley, and a straight line alone is no news to a reader of the simple view. */
    static List<Mark> of(Graph graph, CausalArrow arrow) {
        Set<LinkTrait> traits = arrow.traits();
        Stream<Mark> gradual = traits.contains(LinkTrait.GRADUAL) ? of(LinkTrait.GRADUAL) : Stream.empty();
        // An arrow that also acts at once is not late.
        List<Delay> delays =
                arrow.strands().stream().map(strand -> delayOf(graph, strand)).toList();
        Stream<Mark> delayed = delays.contains(Delay.NONE) ? Stream.empty() : of(delays.get(0));
        Stream<Mark> valley = traits.contains(LinkTrait.VALLEY) && !traits.contains(LinkTrait.STRAIGHT)
                ? of(LinkTrait.VALLEY)
                : Stream.empty();
        Stream<Mark> joint = arrow.isModulated(graph) ? Stream.of(new Mark(Glyphs.joint(), "")) : Stream.empty();
        Stream<Mark> formula = arrow.passed().anyMatch(id -> graph.get(id).law() != null)
                ? Stream.of(new Mark(Glyphs.formula(), ""))
                : Stream.empty();
        return Stream.of(gradual, delayed, valley, joint, formula)
                .flatMap(Function.identity())
                .toList();
    }

    private static Delay delayOf(Graph graph, CausalArrow.Strand strand) {
        String reader = strand.handle().target();
        return graph.get(reader) instanceof Coupling
                ? LinkPatterns.first(graph, reader).delay()
                : Delay.NONE;
    }

    private static Stream<Mark> of(LinkTrait trait) {
        return Stream.of(new Mark(Glyphs.of(trait), ""));
    }

    private static Stream<Mark> of(Delay delay) {
        if (delay instanceof Delay.Average average) {
            return Stream.of(new Mark(Glyphs.average(), Numerals.rounded(average.rows(), 2)));
        }
        if (delay instanceof Delay.Given given) {
            return Stream.of(new Mark(Glyphs.of(LinkTrait.DELAYED), Numerals.rounded(given.rows(), 4)));
        }
        return delay.equals(Delay.NONE) ? Stream.empty() : of(LinkTrait.DELAYED);
    }
}
