package org.nmpcgraph.calibration.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Node;
import org.nmpcgraph.model.simulation.Operation;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Steps 5 and 6. It works back from the measurements by (30), and replaces each function as it gets there. So a
 * function's memorised inputs still hold, and what lies before it is asked only for what it could not do itself.
 */
record BackwardPass(FitProblem problem, OutputPaths paths, Runnable checkpoint) {

    /** New constants, given the old ones and their forward pass. */
    Constants regress(Constants old, Memory memory, RandomGenerator random) {
        List<MonotoneFunction> functions = new ArrayList<>(old.functions());
        double[] initialState = old.initialState().clone();
        double[][] wanted = new double[problem.network().nodeCount()][];
        for (OutputPaths.Path path : paths.draw(random)) {
            checkpoint.run();
            Element element = path.from();
            Node node = element.node();
            double[] values = path instanceof OutputPaths.Through step
                    ? step.reader().backward(step.input(), wanted[step.reader().output()], memory, functions)
                    : Arrays.copyOf(problem.measured()[((OutputPaths.ToParameter) path).parameter()], memory.rows());
            double[] own = Vectors.map(values, node.range()::clamp);
            wanted[element.output()] = own;
            if (Errors.count(own) > 0 && node.operation() == Operation.FUNCTION) {
                Regression regression = new Regression(element.input(0, memory), element.input(1, memory), own);
                functions.set(node.slot(), regression.replace(functions.get(node.slot())));
            } else if (Errors.count(own) > 0 && node.operation() == Operation.INTEGRAL) {
                initialState[node.slot()] = Errors.present(own)[0];
            }
        }
        return new Constants(functions, initialState);
    }
}
