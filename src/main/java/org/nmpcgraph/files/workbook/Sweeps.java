package org.nmpcgraph.files.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.files.equations.run.FitRun;
import org.nmpcgraph.files.equations.run.Newton;
import org.nmpcgraph.files.equations.run.Rehearsal;
import org.nmpcgraph.files.equations.run.Stage;
import org.nmpcgraph.model.statistics.Errors;

/**
 * How a sheet solves the stages, given that it cannot loop: by a fixed number of sweeps.
 *
 * @param count for each stage that has anything to solve
 * @param slopes by the number of a fit
 */
record Sweeps(int count, boolean hasLoops, Map<Integer, Slopes> slopes) {
    /** The bounds within which the slopes of the unknowns' formulas were seen, in spreads. */
    record Slopes(DMatrixRMaj least, DMatrixRMaj greatest) {
        Slopes(int unknowns) {
            this(new DMatrixRMaj(unknowns, unknowns), new DMatrixRMaj(unknowns, unknowns));
            least.fill(Float.MAX_VALUE);
            greatest.fill(-Float.MAX_VALUE);
        }

        void widenTo(DMatrixRMaj seen) {
            for (int at = 0; at < seen.getNumElements(); at++) {
                double slope = Double.isFinite(seen.get(at)) ? seen.get(at) : 0;
                least.set(at, Math.min(least.get(at), slope));
                greatest.set(at, Math.max(greatest.get(at), slope));
            }
        }
    }

    /** With no slopes yet, which is enough to count the lines. */
    static Sweeps fewest(Listing listing) {
        return new Sweeps(2, listing.fits().stream().anyMatch(fit -> fit.has(Unknown.Kind.LOOP)), Map.of());
    }

    /** Runs by Newton's method to see the slopes. */
    Sweeps withSlopesFrom(Rehearsal rehearsal) {
        Map<Integer, Slopes> seen = new HashMap<>();
        rehearsal.deviation(fit -> {
            Newton newton = new Newton();
            Slopes own = seen.computeIfAbsent(
                    fit.number(), first -> new Slopes(fit.unknowns().size()));
            return (run, guess) -> {
                double[] values = newton.solve(run, guess);
                if (run.stage().kind() == Stage.Kind.AT_ROW) {
                    own.widenTo(run.slopesOf(run::formulasAt, values));
                }
                return values;
            };
        });
        return new Sweeps(count, hasLoops, seen);
    }

    Sweeps more() {
        return new Sweeps(count + count / 2, hasLoops, slopes);
    }

    int countAt(Stage stage) {
        return stage.kind() != Stage.Kind.AT_ROW || hasLoops ? count : 0;
    }

    /** A fit's sweep at each stage. One thread owns it. */
    Function<Stage, Sweep> of(Fit fit) {
        Slopes own = Objects.requireNonNull(slopes.get(fit.number()));
        Map<List<Double>, Sweep> byGains = new HashMap<>();
        return stage -> byGains.computeIfAbsent(
                fit.unknowns().stream().map(stage::gainOf).toList(),
                gains -> Sweep.of(fit.unknowns(), stage, own.least(), own.greatest()));
    }

    /** Does what the sheet will, and tells the size of each stage's last gaps. */
    FitRun.Solver solverOf(Fit fit, DoubleConsumer lastGaps) {
        Function<Stage, Sweep> sweeps = of(fit);
        return (run, guess) -> {
            Sweep sweep = sweeps.apply(run.stage());
            double[] values = guess;
            double[] before = guess;
            double[] gaps = new double[guess.length];
            for (int done = 0; done < countAt(run.stage()); done++) {
                double[] now = run.gapsAt(values);
                double[] moved = Errors.between(values, before);
                double[] gapsMoved = Errors.between(now, gaps);
                before = values;
                gaps = now;
                values = run.moved(
                        values,
                        done == 0 ? own -> 1 : own -> sweep.stretchOf(own, moved[own], gapsMoved[own]),
                        sweep.matrix(),
                        gaps);
            }
            lastGaps.accept(run.sizeOf(gaps));
            return values;
        };
    }
}
