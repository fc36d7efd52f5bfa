package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;

/** Writes shapes in SVG's path syntax. */
public final class SvgPath {
    private SvgPath() {}

    public static String of(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] coordinates = new double[6];
        for (PathIterator pieces = shape.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            int kind = pieces.currentSegment(coordinates);
            int points = switch (kind) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO -> 2;
                case PathIterator.SEG_CUBICTO -> 3;
                default -> 1;
            };
            data.append("MLQCZ".charAt(kind));
            for (int index = 0; index < 2 * points; index++) {
                data.append(number(coordinates[index])).append(' ');
            }
        }
        return data.toString().strip();
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
