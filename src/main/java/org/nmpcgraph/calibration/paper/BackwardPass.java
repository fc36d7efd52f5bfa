package org.nmpcgraph.calibration.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Steps 5 and 6. It works back from the measurements by (30), and replaces each function as it gets there. So a
 * function's memorised inputs still hold, and what lies before it is asked only for what it could not do itself.
 */
final class BackwardPass {
    private final FitProblem problem;
    private final OutputPaths paths;
    private final Runnable checkpoint;

    BackwardPass(FitProblem problem, List<Element> elements, Runnable checkpoint) {
        this.problem = problem;
        this.checkpoint = checkpoint;
        paths = new OutputPaths(elements, problem.outputNodes());
    }

    /** New constants, given the old ones and their forward pass. */
    Constants regress(Constants old, Memory memory, RandomGenerator random) {
        List<MonotoneFunction> functions = new ArrayList<>(old.functions());
        double[] initialState = old.initialState().clone();
        double[][] wanted = new double[problem.network().nodeCount()][];
        for (OutputPaths.Path path : paths.draw(random)) {
            checkpoint.run();
            int node = path.from().output();
            double[] values = path instanceof OutputPaths.Through step
                    ? step.reader().backward(step.input(), wanted[step.reader().output()], memory, functions)
                    : Arrays.copyOf(problem.measured()[((OutputPaths.ToParameter) path).parameter()], memory.rows());
            wanted[node] = Arrays.stream(values)
                    .map(problem.network().rangeOf(node)::clamp)
                    .toArray();
            if (Errors.count(wanted[node]) == 0) {
                continue;
            }
            if (path.from() instanceof Learned learned) {
                Regression regression =
                        new Regression(learned.firstInput(memory), learned.lastInput(memory), wanted[node]);
                functions.set(learned.link(), regression.replace(functions.get(learned.link())));
            } else if (path.from() instanceof Integration) {
                initialState[problem.network().stockAt(node)] = Arrays.stream(wanted[node])
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElseThrow();
            }
        }
        return new Constants(functions, initialState);
    }
}
