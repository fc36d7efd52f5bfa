package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;

/** One input of one link, by their indices. */
public record LinkInput(int link, int input) {
    static List<LinkInput> allOf(List<LearnedLink> links) {
        return IntStream.range(0, links.size())
                .boxed()
                .flatMap(link -> IntStream.range(0, links.get(link).inputs().size())
                        .mapToObj(input -> new LinkInput(link, input)))
                .toList();
    }

    Sign directionIn(Constants constants) {
        return constants.functions().get(link).axes().get(input).direction();
    }

    /** The constants with this input fixed at one value. */
    Constants flattenedIn(Constants constants, double value) {
        return constants.withFunction(link, constants.functions().get(link).heldAt(input, value));
    }

    /** The coefficients of a line of slope 1 along this input, in its direction. */
    double[] lineIn(Constants constants) {
        List<Axis> axes = constants.functions().get(link).axes();
        Axis axis = axes.get(input);
        double middle = (axis.knots().low() + axis.knots().high()) / 2;
        return MonotoneFunction.following(
                        axes, (first, second) -> axis.direction().factor() * ((input == 0 ? first : second) - middle))
                .coefficients();
    }

    Constants steepenedIn(Constants constants, double slope) {
        MonotoneFunction function = constants.functions().get(link);
        double[] steeper = function.coefficients();
        Jacobian.addMultiple(slope, lineIn(constants), steeper);
        return constants.withFunction(link, MonotoneFunction.of(function.axes(), steeper));
    }

    /**
     * The constants with this arrow turned round, and its function mirrored to suit it. The simulator takes a
     * function's direction from the function alone, so the network serves as it is.
     */
    Constants turnedIn(Constants constants) {
        MonotoneFunction function = constants.functions().get(link);
        List<Axis> axes = new ArrayList<>(function.axes());
        axes.set(
                input,
                new Axis(axes.get(input).knots(), axes.get(input).direction().flipped()));
        DoubleBinaryOperator mirrored =
                (first, second) -> input == 0 ? function.value(-first, second) : function.value(first, -second);
        return constants.withFunction(link, MonotoneFunction.following(axes, mirrored));
    }
}
