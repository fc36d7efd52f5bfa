package org.nmpcgraph.forecast.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.odds.Side;

/** The questions that are saved with a graph. One about a parameter that is gone is ignored. */
public record Questions(List<Threshold> thresholds, List<Goal> goals, Decisions decisions) {

    public static final Questions NONE = new Questions(List.of(), List.of(), Decisions.NONE);

    public Questions {
        thresholds = List.copyOf(thresholds);
        goals = List.copyOf(goals);
    }

    public Optional<Threshold> thresholdOf(String parameterId, Side side) {
        return thresholds.stream()
                .filter(own -> own.parameterId().equals(parameterId) && own.side() == side)
                .findFirst();
    }

    public Optional<Goal> goalOf(String parameterId) {
        return goals.stream()
                .filter(own -> own.parameterId().equals(parameterId))
                .findFirst();
    }

    public Questions with(Decisions newDecisions) {
        return new Questions(thresholds, goals, newDecisions);
    }

    public List<String> goalTimes() {
        return goals.stream().map(Goal::time).toList();
    }

    /** A parameter has one threshold on each side. */
    public Questions with(Threshold threshold) {
        Questions others = withoutThreshold(threshold.parameterId(), threshold.side());
        return new Questions(
                Stream.concat(others.thresholds.stream(), Stream.of(threshold)).toList(), goals, decisions);
    }

    public Questions withoutThreshold(String parameterId, Side side) {
        return new Questions(
                thresholds.stream()
                        .filter(own -> !own.parameterId().equals(parameterId) || own.side() != side)
                        .toList(),
                goals,
                decisions);
    }

    /** A parameter has one goal. */
    public Questions with(Goal goal) {
        return new Questions(
                thresholds,
                Stream.concat(withoutGoal(goal.parameterId()).goals.stream(), Stream.of(goal))
                        .toList(),
                decisions);
    }

    public Questions withoutGoal(String parameterId) {
        return new Questions(
                thresholds,
                goals.stream()
                        .filter(own -> !own.parameterId().equals(parameterId))
                        .toList(),
                decisions);
    }
}
