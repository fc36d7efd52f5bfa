package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** The graph that a draft begins from. */
public final class FirstDraft {
    private FirstDraft() {}

    /** Throws an {@link InputException} unless each name is that of one column with values. */
    public static Graph of(Table whole, List<String> predicted) {
        Table table = whole.holdsOnlyRecords() ? whole.records().stacked(new Graph("", List.of())) : whole;
        if (predicted.isEmpty()) {
            throw new InputException("Choose at least one column to forecast.");
        }
        Wiring wiring = new Wiring(new Graph(Labels.list(predicted), List.of()));
        for (Column column :
                predicted.stream().map(name -> columnOf(table, name)).distinct().toList()) {
            Parameter output = UsableColumns.parameterFor(wiring.graph(), column);
            wiring.apply(graph -> graph.with(output));
            String fall = wiring.link(Coupling.Kind.INTEGRATIVE, Sign.MINUS, output.id(), Delay.NONE, false);
            wiring.feed(output.id(), fall);
        }
        return wiring.graph();
    }

    private static Column columnOf(Table table, String name) {
        Graph wanted = new Graph("", List.of(Parameter.of("wanted", name)));
        Records records = Records.of(wanted, table);
        if (records.areNamed()) {
            throw new Question(
                    "The data hold " + Names.quoted(name) + " for each of "
                            + records.names().size() + " values of " + Names.quoted(records.column())
                            + ". To forecast just one, name its column, such as "
                            + Names.quoted(table.columns().get(0).name()) + ".",
                    List.of(new Question.Answer(
                            Setting.RECORD_COLUMN, records.column(), "draft one graph for all of them")));
        }
        List<String> names = table.columns().stream()
                .map(column -> Names.quoted(column.name()))
                .toList();
        return Bindings.of(wanted, table)
                .columnOf("wanted")
                .filter(column -> !column.isEmpty())
                .orElseThrow(() -> new InputException("Cannot forecast “" + name
                        + "”: the data have no such column of numbers. They have " + String.join(", ", names) + "."));
    }
}
