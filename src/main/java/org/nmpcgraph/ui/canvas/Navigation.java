package org.nmpcgraph.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.input.KeyCode;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;

/** Finds the component that a key leads to. */
public final class Navigation {
    private Navigation() {}

    /** The unit step of an arrow key. */
    public static Optional<Position> directionOf(KeyCode key) {
        return Optional.ofNullable(
                switch (key) {
                    case LEFT -> new Position(-1, 0);
                    case RIGHT -> new Position(1, 0);
                    case UP -> new Position(0, -1);
                    case DOWN -> new Position(0, 1);
                    default -> null;
                });
    }

    /** An arrow key leads to the nearest figure that way. The page keys pass through all of them in turn. */
    public static Optional<Figure> from(Diagram diagram, Figure current, KeyCode key) {
        if (key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
            List<Figure> all = List.copyOf(diagram.figures());
            int step = key == KeyCode.PAGE_DOWN ? 1 : -1;
            return Optional.of(all.get(Math.floorMod(all.indexOf(current) + step, all.size())));
        }
        return directionOf(key).flatMap(direction -> {
            ToDoubleFunction<Figure> ahead =
                    figure -> figure.centre().minus(current.centre()).dot(direction);
            // Straying to the side counts for more than going far.
            return diagram.figures().stream()
                    .filter(figure -> ahead.applyAsDouble(figure) > 1)
                    .min(Comparator.comparingDouble(figure ->
                            4 * figure.centre().distanceTo(current.centre()) - 3 * ahead.applyAsDouble(figure)));
        });
    }
}
