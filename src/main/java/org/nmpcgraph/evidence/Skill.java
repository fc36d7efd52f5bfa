package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * How one output's forecasts of held-back rows compare with the null's.
 *
 * @param far to the end of the history
 * @param near of the next measurement. Where what the graph leaves out adds up, only this can show a true graph's worth.
 */
record Skill(Parameter output, Spread spread, Match far, Match near) {
    /** In standard deviations. */
    static final double SMALL_ERROR = 0.2;

    /**
     * For each output that was forecast and that changes. Where a driver is steered against one, its later values
     * cancel disturbances that a forecast does not know, so only the next row is a fair test.
     */
    static List<Skill> allOf(Ensemble ensemble) {
        List<Parameter> outputs = ensemble.origins().history().outputs();
        List<Skill> skills = new ArrayList<>();
        Scorecard own = ensemble.ofGraph();
        Scorecard rival = ensemble.ofNull();
        own.outputs().forEach(index -> {
            Parameter output = outputs.get(index);
            boolean isRegulated = ensemble.regulations().stream()
                    .anyMatch(found -> found.output().equals(output));
            Optional<Match> near = Match.of(own.nearErrors(index), rival.nearErrors(index));
            Optional<Match> far = isRegulated ? near : Match.of(own.farErrors(index), rival.farErrors(index));
            far.ifPresent(
                    match -> skills.add(new Skill(output, Spread.of(own.history(), index), match, near.orElse(match))));
        });
        return skills;
    }

    /** What the comparison comes to. */
    enum Grade {
        GOOD,
        FAIR,
        /** The model is accurate, but the data are so plain that the null is too. */
        UNTESTED,
        /** As good as the null, and neither is accurate. */
        LEVEL,
        POOR
    }

    Grade grade() {
        boolean holdsFar = far.ratio() <= 1 / Thresholds.SMALL_LEAD;
        if (!far.failsLately() && (far.isWonByFar() || (near.isWonByFar() && holdsFar))) {
            return Grade.GOOD;
        }
        if (far.ratio() <= Thresholds.SMALL_LEAD || near.isWonByFar()) {
            return Grade.FAIR;
        }
        if (far.error() <= SMALL_ERROR * (1 / far.ratio() > Advantage.LARGE_LEAD ? 1 : 0.25)) {
            return Grade.UNTESTED;
        }
        return far.isLostByFar() ? Grade.POOR : Grade.LEVEL;
    }
}
