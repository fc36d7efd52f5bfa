package org.nmpcgraph.picture.shape;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Ink;

/** Paints a monotone function in a frame, with ticks along each input where the data lie. */
final class ShapePainter {
    private static final double GUTTER = 50;
    private static final double FOOT = 18;
    private static final double TICK = 7;
    private static final int SAMPLES = 60;
    private static final int BANDS = 6;
    private static final int BISECTIONS = 12;
    private static final double LETTER_WIDTH = 6.6;

    private final DrawingSurface surface;
    private final Rectangle2D frame;

    ShapePainter(DrawingSurface surface, double width, double height) {
        this.surface = surface;
        this.frame = new Rectangle2D.Double(GUTTER + 0.5, 0.5, width - GUTTER - 2, height - FOOT);
    }

    /** @param rate whether the output is a rate, so that zero parts growing from falling and is worth a line */
    void paintCurve(DoubleUnaryOperator curve, Coverage input, double leastSpan, boolean rate) {
        double first = curve.applyAsDouble(input.at(0));
        double last = curve.applyAsDouble(input.at(1));
        double padding = Math.max(0, leastSpan - Math.abs(last - first)) / 2;
        double low = Math.min(first, last) - padding;
        double high = Math.max(first, last) + padding;
        // The curve keeps clear of the ticks below it.
        DoubleUnaryOperator height = value -> high > low ? 0.1 + 0.84 * (value - low) / (high - low) : 0.5;
        if (rate && low < 0 && high > 0) {
            surface.stroke(
                    line(point(0, height.applyAsDouble(0)), point(1, height.applyAsDouble(0))), Ink.OUTLINE, 1, true);
        }
        surface.stroke(trace(across -> height.applyAsDouble(curve.applyAsDouble(input.at(across)))), Ink.ACCENT, 2);
        paintFrame(input);
        roundValues(low, high).forEach(value -> paintSideLabel(value, height.applyAsDouble(value)));
    }

    /** Monotone, it lies above a level on one side of a single line, so translucent layers add up to bands. */
    void paintSurface(DoubleBinaryOperator function, Coverage first, Coverage second) {
        DoubleBinaryOperator onSquare = (across, up) -> function.applyAsDouble(first.at(across), second.at(up));
        DoubleSummaryStatistics corners = IntStream.range(0, 4)
                .mapToDouble(corner -> onSquare.applyAsDouble(corner & 1, corner >> 1))
                .summaryStatistics();
        boolean risesUpwards = onSquare.applyAsDouble(0, 1) + onSquare.applyAsDouble(1, 1)
                >= onSquare.applyAsDouble(0, 0) + onSquare.applyAsDouble(1, 0);
        double highEdge = risesUpwards ? 1 : 0;
        double span = corners.getMax() - corners.getMin();
        for (int band = 1; band < BANDS; band++) {
            double level = corners.getMin() + span * band / BANDS;
            Path2D above = trace(across -> crossing(up -> onSquare.applyAsDouble(across, up), level, highEdge));
            above.lineTo(point(1, highEdge).x(), point(1, highEdge).y());
            above.lineTo(point(0, highEdge).x(), point(0, highEdge).y());
            surface.opacity(0.13);
            surface.fill(above, Ink.ACCENT);
        }
        surface.opacity(1);
        for (int corner = 0; corner < 4; corner++) {
            String value = number(onSquare.applyAsDouble(corner & 1, corner >> 1), span);
            surface.text(
                    value,
                    point(0.16 + 0.7 * (corner & 1), 0.1 + 0.78 * (corner >> 1)),
                    DrawingSurface.Lettering.DETAIL,
                    Ink.TEXT);
        }
        paintFrame(first);
        paintTicks(second, up -> point(0, up), new Position(TICK, 0));
        roundValues(second.at(0), second.at(1))
                .forEach(value -> paintSideLabel(value, Math.min(0.95, second.shareOf(value))));
    }

    /** Where a monotone slice passes a level; at an edge if it does not. */
    private static double crossing(DoubleUnaryOperator slice, double level, double highEdge) {
        double below = 1 - highEdge;
        double above = highEdge;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (below + above) / 2;
            if (slice.applyAsDouble(middle) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }

    private void paintFrame(Coverage input) {
        surface.stroke(frame, Ink.GRID, 1);
        paintTicks(input, across -> point(across, 0), new Position(0, -TICK));
        double taken = Double.NEGATIVE_INFINITY;
        for (double value : roundValues(input.at(0), input.at(1)).toArray()) {
            String label = labelOf(value);
            double half = LETTER_WIDTH * label.length() / 2;
            // Text is centred, so a label at the right end moves in.
            double middle = Math.min(point(input.shareOf(value), 0).x(), frame.getMaxX() - half);
            if (middle - half > taken) {
                surface.text(
                        label, new Position(middle, frame.getMaxY() + 14), DrawingSurface.Lettering.DETAIL, Ink.MUTED);
                taken = middle + half + LETTER_WIDTH;
            }
        }
    }

    private void paintTicks(Coverage input, DoubleFunction<Position> foot, Position length) {
        surface.opacity(0.55);
        input.shares().mapToObj(foot).forEach(start -> surface.stroke(line(start, start.plus(length)), Ink.LINK, 1));
        surface.opacity(1);
    }

    private void paintSideLabel(double value, double up) {
        surface.text(labelOf(value), point(0, up).plus(-GUTTER / 2, 4), DrawingSurface.Lettering.DETAIL, Ink.MUTED);
    }

    /** Two to six multiples of 1, 2 or 5 times a power of ten. */
    private static DoubleStream roundValues(double low, double high) {
        if (!(high > low)) {
            return DoubleStream.of(low);
        }
        double step = Numerals.roundStepUpTo((high - low) / 2);
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
                .mapToDouble(multiple -> multiple * step);
    }

    private static String labelOf(double roundValue) {
        return Numerals.rounded(roundValue, 7);
    }

    /** Rounded to about a hundredth of the axis's span, so that its corners read differently. */
    private static String number(double value, double span) {
        int digits = span > 0 && value != 0
                ? (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(span))) + 3
                : 3;
        return digits < 1 ? "0" : Numerals.rounded(value, Math.min(7, digits));
    }

    private Path2D trace(DoubleUnaryOperator upAt) {
        Path2D path = new Path2D.Double();
        Position start = point(0, upAt.applyAsDouble(0));
        path.moveTo(start.x(), start.y());
        for (int sample = 1; sample <= SAMPLES; sample++) {
            double across = (double) sample / SAMPLES;
            Position next = point(across, upAt.applyAsDouble(across));
            path.lineTo(next.x(), next.y());
        }
        return path;
    }

    private Position point(double across, double up) {
        return new Position(frame.getX() + across * frame.getWidth(), frame.getMaxY() - up * frame.getHeight());
    }

    private static Line2D line(Position from, Position to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }
}
