package org.nmpcgraph.ui.canvas.gestures;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.graph.simple.Modulation;
import org.nmpcgraph.graph.simple.Reconnection;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.popups.CouplingChooser;
import org.nmpcgraph.ui.canvas.popups.ModulatorChooser;

/** What it means to bring the loose end of a {@link Tether} to a component. */
interface Joining {

    /** Why the two cannot be joined, or empty if they can. */
    Optional<String> refusal(String source, String target);

    /** What joining them will do, in a few words. */
    String effectOf(String source, String target);

    /** Returns whether the user has yet to choose how. */
    boolean join(String source, String target);

    /**
     * Adds a link to a diagram, which may lack one that is being reconnected.
     *
     * @param sign of the link, should it end at an operator
     */
    record ByLink(CanvasView view, Diagram diagram, Connector connector, Sign sign, String label) implements Joining {
        ByLink(CanvasView view, Diagram diagram, Sign sign, String label) {
            this(view, diagram, new Connector(diagram.graph()), sign, label);
        }

        @Override
        public Optional<String> refusal(String source, String target) {
            return connector.refusal(source, target);
        }

        @Override
        public String effectOf(String source, String target) {
            return connector.effectOf(source, target);
        }

        @Override
        public boolean join(String source, String target) {
            if (connector.needsCoupling(source, target)) {
                Rectangle2D box = diagram.figure(target).bounds(0);
                new CouplingChooser(view, diagram.graph(), source, target)
                        .show(new Position(box.getMinX(), box.getMaxY() + 4));
                return true;
            }
            view.insert(label, graph -> connector.connect(source, target, sign));
            view.drawing().select(Set.of(target));
            return false;
        }
    }

    /** Moves an arrow of the simple view. */
    record ByArrow(CanvasView view, Reconnection reconnection) implements Joining {
        @Override
        public Optional<String> refusal(String source, String target) {
            return reconnection.refusal(source, target);
        }

        @Override
        public String effectOf(String source, String target) {
            return "Release to move the arrow here";
        }

        @Override
        public boolean join(String source, String target) {
            view.insert("Reconnect", graph -> reconnection.between(source, target));
            new CausalView(view.drawing().graph()).arrowBetween(source, target).ifPresent(view.drawing()::select);
            return false;
        }
    }

    /** Lets the source modulate an arrow of the simple view. */
    record ByModulator(CanvasView view, Arc arc) implements Joining {
        @Override
        public Optional<String> refusal(String source, String target) {
            return modulation().refusal(source);
        }

        @Override
        public String effectOf(String source, String target) {
            return "Release to let it modulate this arrow";
        }

        @Override
        public boolean join(String source, String target) {
            new ModulatorChooser(view, modulation(), source).show(arc.signAt());
            return true;
        }

        private Modulation modulation() {
            return new Modulation(view.diagram().graph(), arc.arrow());
        }
    }
}
