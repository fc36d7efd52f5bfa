package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Optional;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkTrait;

/** The symbols, as lines to stroke around the origin. They are drawn, not typed, so that they need no font. */
public final class Glyphs {
    private Glyphs() {}

    public static Shape of(ComponentType type) {
        return switch (type) {
            case PARAMETER -> lines(-3, -4, -3, 8).add(curve(-3, -2, 7, -9, 7, 9, -3, 2));
            case INTEGRATIVE -> curve(4, -8, -3, -13, 3, 13, -4, 8).path;
            case SYNCHRONOUS -> curve(-6, 2, -2, -8, 2, 8, 6, -2).path;
            case DIFFERENTIAL ->
                curve(-3, -6, 3, -10, 5.5, -3, 3.6, 2.5)
                        .add(curve(3.6, 2.5, 1.5, 9, -5, 8, -4, 2.5), curve(-4, 2.5, -3, -2.5, 3, -3, 4, 1));
            case SUMMATOR -> lines(5, -7, -5, -7, 1, 0, -5, 7, 5, 7).path;
            case MODULATOR -> lines(-4.5, -4.5, 4.5, 4.5).add(lines(-4.5, 4.5, 4.5, -4.5));
        };
    }

    public static Shape latent() {
        return curve(-6.5, -6, -9.5, -2, -9.5, 5, -6.5, 9)
                .add(
                        curve(7.5, -6, 10.5, -2, 10.5, 5, 7.5, 9),
                        new Strokes(new Path2D.Double(of(ComponentType.PARAMETER))));
    }

    /** An indicator arrow. */
    public static Shape of(Sign sign) {
        double tip = -5.0 * sign.factor();
        return lines(-5, -tip, 5, tip).add(lines(-1, tip, 5, tip, 5, -tip / 5));
    }

    /** The mark of what has been said about a link. Two strokes for a delay are the custom of causal loop diagrams. */
    public static Shape of(LinkTrait trait) {
        return switch (trait) {
            case GRADUAL -> curve(-3.8, 4, -3.8, -2, -1.5, -3, 4.5, -3).path;
            case DELAYED -> lines(-1.9, -4, -1.9, 4).add(lines(1.9, -4, 1.9, 4));
            case STRAIGHT -> lines(-3.6, 3.6, 3.6, -3.6).path;
            case VALLEY -> curve(-4, -3.2, -3, 5.8, 3, 5.8, 4, -3.2).path;
        };
    }

    /** Fading bars, which are the weights of a running average. */
    public static Shape average() {
        return lines(-3.2, -3.8, -3.2, 3.4).add(lines(0, -0.6, 0, 3.4), lines(3.2, 1.8, 3.2, 3.4));
    }

    /** The letter f, for a link that has a formula. */
    static Shape formula() {
        return curve(3, -4.2, -1.5, -6.5, 1.5, 6.5, -3, 4.2).add(lines(-2.6, -0.8, 2.8, -0.8));
    }

    /** The modulator's cross, small enough for a mark. */
    static Shape joint() {
        return lines(-3, -3, 3, 3).add(lines(-3, 3, 3, -3));
    }

    static Shape of(PatternWords.Kind pattern) {
        return switch (pattern) {
            case SEASON -> curve(-5, 0, -1.5, -11, 1.5, 11, 5, 0).path;
            case TREND -> lines(-4.4, 3.2, -1.4, -0.6, 1, 1.4, 4.4, -3.2).path;
            case PERCENT -> lines(-3, 3.8, 3, -3.8).add(lines(-2.9, -2.9, -2.9, -2), lines(2.9, 2, 2.9, 2.9));
        };
    }

    /** An indicator arrow that is small enough for a mark. */
    static Shape small(Sign sign) {
        return AffineTransform.getScaleInstance(0.7, 0.7).createTransformedShape(of(sign));
    }

    /** Plus, minus, or both for an arrow that may go either way. */
    static Shape polarity(Optional<Sign> sign) {
        if (sign.isEmpty()) {
            return lines(-3, -1.6, 3, -1.6).add(lines(0, -4.6, 0, 1.4), lines(-3, 4, 3, 4));
        }
        return sign.get() == Sign.PLUS ? lines(-4, 0, 4, 0).add(lines(0, -4, 0, 4)) : lines(-4, 0, 4, 0).path;
    }

    static Shape of(Badge badge) {
        return switch (badge) {
            case ERROR, WARNING -> lines(0, -3.8, 0, 0.6).add(lines(0, 3.5, 0, 3.7));
            case SUPPORTED -> lines(-3.4, 0.2, -1, 2.7, 3.4, -2.5).path;
            case NO_EFFECT -> lines(-3.5, 0, 3.5, 0).path;
            case TOO_LITTLE_DATA -> curve(-2.4, -2.2, -2, -6, 5.6, -3.6, 0, 0.4).add(lines(0, 3.7, 0, 3.9));
            case BORDERLINE -> curve(-4, 1, -1.5, -5.5, 1.5, 5.5, 4, -1).path;
            case CONTRADICTED -> lines(-2.7, -2.7, 2.7, 2.7).add(lines(-2.7, 2.7, 2.7, -2.7));
        };
    }

    static Shape at(Shape glyph, Position centre) {
        return AffineTransform.getTranslateInstance(centre.x(), centre.y()).createTransformedShape(glyph);
    }

    private static Strokes lines(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int index = 2; index < points.length; index += 2) {
            path.lineTo(points[index], points[index + 1]);
        }
        return new Strokes(path);
    }

    private static Strokes curve(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        path.curveTo(points[2], points[3], points[4], points[5], points[6], points[7]);
        return new Strokes(path);
    }

    private record Strokes(Path2D path) {
        Path2D add(Strokes... others) {
            for (Strokes other : others) {
                path.append(other.path, false);
            }
            return path;
        }
    }
}
