package org.nmpcgraph.calibration.paper;

import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;

/**
 * One step from some of the network's nodes to another. An integrative coupling is a learned function followed by an
 * integration, and a differential coupling is a differentiation followed by a learned function.
 */
sealed interface Element permits Element.Instant, Integration, Differentiation {
    /** An element whose output at a row depends on that row alone. */
    sealed interface Instant extends Element permits Learned, Summation {
        /** Equation (29): the output at each row, from the memorised inputs. */
        double[] forward(Memory memory, List<MonotoneFunction> functions);
    }

    int[] inputs();

    int output();

    /** Equation (30): what one input should be at each row for the output to be as wanted. NaN stands for unknown. */
    double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions);
}
