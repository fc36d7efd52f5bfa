package org.nmpcgraph.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.spelling.PlainNumber;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** An option's value of the form NAME=NUMBER. The name may itself hold an equals sign. */
record NamedNumber(String name, double number) {

    private static final Pattern FORM = Pattern.compile("(?s)(.+)=([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?)");

    /** Anything else is wrong usage. The noun, such as "driver", says what is named. */
    static NamedNumber of(String setting, String noun, String example, CommandSpec command) {
        Matcher parts = FORM.matcher(setting);
        if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(2)))) {
            throw new ParameterException(
                    command.commandLine(),
                    "“" + setting + "” must be a " + noun + ", an equals sign and a number, as in " + example + ".");
        }
        return new NamedNumber(parts.group(1), Double.parseDouble(parts.group(2)));
    }

    static NamedNumber ofParameter(String setting, CommandSpec command) {
        return of(setting, "parameter", "Level=11.2", command);
    }

    /** The id of the parameter with an input that it names. */
    String forecastIdIn(Graph graph) {
        return ParameterChoice.forecastIn(graph, name).id();
    }

    /** As an option takes it. Within single quotes, a shell expands nothing that a graph from someone else may hold. */
    String forShell() {
        String word = name + "=" + PlainNumber.format(number);
        return word.matches("[\\p{L}\\p{N}_.,:=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
