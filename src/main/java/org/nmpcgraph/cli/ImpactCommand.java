package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.files.AnswersJson;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.picture.answer.ImpactWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "impact", description = "Says what an event changed, from what the rows before it lead one to expect.")
@SuppressWarnings("NullAway.Init")
final class ImpactCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "GRAPH", description = "A graph file.")
    private Path graphFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "The rows before and after the event. Several files are joined on time.")
    private List<Path> dataFiles;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "TIME",
            description = "The first time that the event may have touched.")
    private String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "The last time to count (default: the last measurement).")
    private String until = "";

    @Option(
            names = "--no-placebos",
            description = "Leave out the check on earlier dates, which takes most of the time.")
    private boolean skipPlacebos;

    @Option(names = "--json", description = "Print the effects as JSON.")
    private boolean json;

    @Mixin
    private MethodOptions method;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        CalibrationOptions options = method.options();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        GraphInput input = GraphInput.read(graphFile);
        Impact impact = EventStudy.run(
                input.graph(),
                data.read(dataFiles, input.readings()),
                new Period(from, until),
                !skipPlacebos,
                options,
                new ProgressPrinter(err));
        ImpactWords.warningsOf(impact).forEach(warning -> err.println("warning: " + warning));
        if (json) {
            out.print(JsonWriter.write(AnswersJson.of(impact)));
            err.println("note: " + ImpactWords.CONDITION);
            return;
        }
        for (Effect effect : impact.effects()) {
            out.println(ImpactWords.of(effect));
            out.println(ImpactWords.ofPlacebos(impact.placebosOf(effect)));
            impact.placebosOf(effect).forEach(placebo -> out.println("  " + ImpactWords.ofPlacebo(placebo)));
            out.println();
        }
        out.println(ImpactWords.CONDITION);
    }
}
