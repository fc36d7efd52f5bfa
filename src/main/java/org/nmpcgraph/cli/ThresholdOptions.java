package org.nmpcgraph.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.graph.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that ask how likely a parameter is to pass a value. */
@Command
@SuppressWarnings("NullAway.Init")
final class ThresholdOptions {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--above", paramLabel = "NAME=VALUE", description = "Give the probability of being above a value.")
    private List<String> above = new ArrayList<>();

    @Option(names = "--below", paramLabel = "NAME=VALUE", description = "Give the probability of being below a value.")
    private List<String> below = new ArrayList<>();

    /** Refuses wrong usage before any file is read. */
    void check() {
        Stream.concat(above.stream(), below.stream()).forEach(setting -> NamedNumber.ofParameter(setting, spec));
    }

    boolean isEmpty() {
        return above.isEmpty() && below.isEmpty();
    }

    List<Threshold> thresholds(Graph graph) {
        Questions asked = Questions.NONE;
        for (Side side : Side.values()) {
            for (String setting : side == Side.ABOVE ? above : below) {
                NamedNumber limit = NamedNumber.ofParameter(setting, spec);
                String id = limit.forecastIdIn(graph);
                if (asked.thresholdOf(id, side).isPresent()) {
                    throw new ParameterException(
                            spec.commandLine(),
                            "--" + side.word() + " is given twice for “" + limit.name()
                                    + "”, which has one such column.");
                }
                asked = asked.with(new Threshold(id, side, limit.number()));
            }
        }
        return asked.thresholds();
    }
}
