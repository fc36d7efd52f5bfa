package org.nmpcgraph.files.diagram.drawn;

import java.util.Locale;
import java.util.Optional;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.graph.Sign;

/**
 * A drawn influence.
 *
 * @param delayed whether it carries a delay mark
 */
public record Arrow(Key cause, Key effect, Optional<Sign> mark, boolean delayed) {
    /** The sign that a mark stands for; S and O mean "same" and "opposite". */
    public static Optional<Sign> signOf(String mark) {
        return switch (mark.strip().toLowerCase(Locale.ROOT)) {
            case "+", "s" -> Optional.of(Sign.PLUS);
            case "-", "−", "–", "o" -> Optional.of(Sign.MINUS);
            default -> Optional.empty();
        };
    }
}
