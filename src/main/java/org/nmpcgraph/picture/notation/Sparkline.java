package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.nmpcgraph.picture.Extremes;

/** A series boiled down to a small line that keeps its peaks, so that painting it does not depend on its length. */
public final class Sparkline {
    private static final int COLUMNS = 48;

    private final Path2D unitLine = new Path2D.Double();
    private final boolean modelled;

    private Sparkline(boolean modelled) {
        this.modelled = modelled;
    }

    /**
     * Empty if there are fewer than two finite values.
     *
     * @param modelled whether the values come from the model and not from the data
     */
    public static Optional<Sparkline> of(double[] values, boolean modelled) {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (all.getCount() < 2) {
            return Optional.empty();
        }
        Sparkline sparkline = new Sparkline(modelled);
        int step = (values.length + COLUMNS - 1) / COLUMNS;
        double spread = all.getMax() - all.getMin();
        for (int start = 0; start < values.length; start += step) {
            for (int row : Extremes.among(values, start, Math.min(values.length, start + step))) {
                sparkline.add(row / (values.length - 1.0), spread > 0 ? (all.getMax() - values[row]) / spread : 0.5);
            }
        }
        return Optional.of(sparkline);
    }

    Ink ink() {
        return modelled ? Ink.MUTED : Ink.ACCENT;
    }

    Shape in(Rectangle2D box) {
        return new AffineTransform(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY())
                .createTransformedShape(unitLine);
    }

    private void add(double x, double y) {
        if (unitLine.getCurrentPoint() == null) {
            unitLine.moveTo(x, y);
        } else {
            unitLine.lineTo(x, y);
        }
    }
}
