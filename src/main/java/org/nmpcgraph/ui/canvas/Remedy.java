package org.nmpcgraph.ui.canvas;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.picture.notation.Badge;

/** What one click does about a finding: it flips a contradicted link, and removes one that has no effect. */
public record Remedy(String verb, Feather icon, String label, UnaryOperator<Graph> edit) {

    public static Optional<Remedy> of(Link link, ArrowFinding finding) {
        return switch (Badge.of(finding)) {
            case CONTRADICTED ->
                Optional.of(new Remedy(
                        "Flip",
                        Feather.REPEAT,
                        "Flip arrow",
                        graph -> Arrow.of(graph, link).flippedIn(graph)));
            case NO_EFFECT ->
                Optional.of(new Remedy(
                        "Remove", Feather.TRASH_2, "Remove influence", graph -> Removal.influence(graph, link)));
            case SUPPORTED, BORDERLINE, TOO_LITTLE_DATA, ERROR, WARNING -> Optional.empty();
        };
    }

    public void applyTo(Drawing drawing) {
        drawing.edit(label, edit);
    }
}
