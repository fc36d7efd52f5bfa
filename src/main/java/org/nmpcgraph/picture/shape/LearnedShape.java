package org.nmpcgraph.picture.shape;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.SvgSurface;

/** A learned curve or surface over the values that its inputs took in the history, in the user's units. */
public final class LearnedShape {
    public static final double HEIGHT = 150;

    private static final double SVG_WIDTH = 300;
    private static final double MARKED_RATIO = 1.8;
    private static final double FLAT_SHARE = 0.02;
    private static final double LEAST_RELATIVE_CHANGE = 1e-4;
    private static final double LEAST_AXIS_SHARE = 0.25;

    private final Component component;
    private final Graph graph;
    private final ShownFunction function;
    private final List<Coverage> inputs;
    private final Titles titles;
    private final double yardstick;

    private LearnedShape(Model model, String id) {
        graph = model.graph();
        component = graph.get(id);
        function = new ShownFunction(model, id);
        inputs = function.inputs();
        titles = new Titles(graph, model.clock(), function);
        yardstick = Math.max(
                function.shownChange(Yardstick.of(model, id)),
                LEAST_RELATIVE_CHANGE * Math.abs(valueAt(inputAt(0, 0), inputAt(inputs.size() - 1, 0))));
    }

    /** For a coupling or modulator of the model's graph. */
    public static LearnedShape of(Model model, String id) {
        return new LearnedShape(model, id);
    }

    public String horizontalTitle() {
        return titles.ofInput(component, 0);
    }

    public String verticalTitle() {
        return isSurface() ? titles.ofInput(component, 1) : titles.ofOutput(component);
    }

    /** What the values stand for: a curve's vertical axis, or a surface's colour. */
    public String outputTitle() {
        return titles.ofOutput(component);
    }

    /** An input's value at a share of the way through its data. */
    public double inputAt(int input, double share) {
        return inputs.get(input).at(share);
    }

    /** A curve ignores the second input. */
    public double valueAt(double first, double second) {
        return function.value(first, second);
    }

    /** What there is to see, in a sentence or two. */
    public String remark() {
        return isSurface() ? remarkOnSurface() : remarkOnCurve();
    }

    /** Paints into the rectangle from the origin to this width and {@link #HEIGHT}. */
    public void paint(DrawingSurface surface, double width) {
        ShapePainter painter = new ShapePainter(surface, width, HEIGHT);
        if (isSurface()) {
            painter.paintSurface(function::value, inputs.get(0), inputs.get(1));
        } else {
            painter.paintCurve(
                    input -> function.value(input, 0),
                    inputs.get(0),
                    LEAST_AXIS_SHARE * yardstick,
                    ComponentType.INTEGRATIVE.matches(component));
        }
    }

    public String svg() {
        return SvgSurface.document(
                new Rectangle2D.Double(0, 0, SVG_WIDTH, HEIGHT),
                verticalTitle() + " against " + horizontalTitle(),
                surface -> paint(surface, SVG_WIDTH));
    }

    private boolean isSurface() {
        return inputs.size() == 2;
    }

    private String remarkOnCurve() {
        if (rise(0, 1, 0) <= FLAT_SHARE * yardstick) {
            return "Practically flat.";
        }
        Map<String, Double> scores = graph.scoresOf(component.sources().get(0));
        if (!scores.isEmpty()) {
            return "The values stand by their scores, from “"
                    + Collections.min(scores.entrySet(), Map.Entry.comparingByValue())
                            .getKey() + "” to “"
                    + Collections.max(scores.entrySet(), Map.Entry.comparingByValue())
                            .getKey() + "”.";
        }
        double low = rise(0, 1 / 3.0, 0);
        double middle = rise(1 / 3.0, 2 / 3.0, 0);
        double high = rise(2 / 3.0, 1, 0);
        if (middle > MARKED_RATIO * Math.max(low, high)) {
            return "Steepest in the middle, and levels off at both ends.";
        }
        if (Math.min(low, high) > MARKED_RATIO * middle) {
            return "Flattest in the middle.";
        }
        if (low > MARKED_RATIO * high) {
            return "Levels off at high values.";
        }
        return high > MARKED_RATIO * low ? "Steepens at high values." : "Roughly a straight line.";
    }

    private String remarkOnSurface() {
        double whenLow = rise(0, 1, inputs.get(1).at(0));
        double whenHigh = rise(0, 1, inputs.get(1).at(1));
        String legend = "The stronger the colour, the higher " + titles.ofSurface(component) + ". ";
        if (Math.max(whenLow, whenHigh) <= MARKED_RATIO * Math.min(whenLow, whenHigh)) {
            return legend + "The two inputs act almost independently.";
        }
        return legend
                + Labels.capitalised(
                        Sentences.quantity(graph, component.sources().get(0))) + " matters more when "
                + Sentences.quantity(graph, component.sources().get(1))
                + (whenHigh > whenLow ? " is high." : " is low.");
    }

    /** How much the output changes between two shares of the first input's span. */
    private double rise(double from, double to, double second) {
        Coverage first = inputs.get(0);
        return Math.abs(function.value(first.at(to), second) - function.value(first.at(from), second));
    }
}
