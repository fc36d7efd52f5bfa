package org.nmpcgraph.calibration.leastsquares;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;

/** How far the measurements correct the run that is being fitted. */
sealed interface Guidance {
    Guidance FREE = new Pull(0);

    /** The noise to filter with, or nothing for a free run. */
    Optional<NoiseModel> noiseFor(FitProblem problem);

    /**
     * Each measured stock is pulled about this share of the way to its measurement at every row. That keeps an early,
     * poor fit near the data, where its errors still point the right way. Even with no pull, a run follows a shift, and
     * takes a go-between as measured.
     */
    record Pull(double share) implements Guidance {
        @Override
        public Optional<NoiseModel> noiseFor(FitProblem problem) {
            Map<String, Noise> outputs = new LinkedHashMap<>();
            for (Gauge gauge : problem.gauges()) {
                double quick = problem.network().stockAt(gauge.node()) < 0 ? 0 : share / Math.sqrt(1 - share);
                outputs.put(
                        gauge.id(),
                        problem.isGoBetween(gauge.node()) ? new Noise(1e-3, 1, 0, 1, 0) : new Noise(1, quick, 0, 1, 0));
            }
            boolean pulls = outputs.values().stream().anyMatch(noise -> noise.quick() > 0);
            return pulls || problem.hasShifts() ? Optional.of(new NoiseModel(outputs, Map.of())) : Optional.empty();
        }
    }

    /** The run is the state filter's under learned noise, and the errors are its innovations. */
    record Innovations(NoiseModel noise) implements Guidance {
        @Override
        public Optional<NoiseModel> noiseFor(FitProblem problem) {
            return Optional.of(noise);
        }
    }
}
