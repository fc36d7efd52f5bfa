package org.nmpcgraph.files.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.forecast.scenario.UsualDrivers;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/**
 * What an export is made of: a model at an origin, with one future for its drivers.
 *
 * @param table the past and that future
 * @param records the one that the table is, which has no name unless it comes from a long table
 * @param notes what the reader should know of it, a sentence each
 */
public record Prospect(Model model, Table table, Forecaster forecaster, Records records, List<String> notes) {
    /** May be slow. A driver whose future is unknown stands at the mean of its paths. */
    public static Prospect of(ScenarioRunner outset, Scenario scenario) {
        Table table = outset.tableUnder(scenario);
        List<String> unknown =
                outset.unknownDrivers(scenario).stream().map(Labels::nameOf).toList();
        return new Prospect(
                outset.model(),
                table,
                Forecaster.from(outset.model(), table, outset.origin()),
                Records.NONE,
                unknown.isEmpty()
                        ? List.of()
                        : List.of("The future of " + Labels.list(unknown)
                                + " is unknown, so the mean of what the past suggests stands in for it."));
    }

    /** Holds each driver constant. */
    public static Prospect withoutData(Model model) {
        Table table = UsualDrivers.tableFor(model);
        return new Prospect(model, table, Forecaster.from(model, table, 0), Records.NONE, List.of(UsualDrivers.REMARK));
    }

    public Prospect ofRecord(Records only) {
        return new Prospect(model, table, forecaster, only, notes);
    }

    public int origin() {
        return forecaster.origin();
    }

    /** Says what the model is, a paragraph each. */
    public List<String> inWords() {
        Graph graph = model.graph();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add((graph.name().isBlank() ? "This model" : "The model " + Names.quoted(graph.name()))
                + " was calibrated in " + Product.NAME + ". It starts from the state"
                + (records.areNamed() ? " of " + Names.listed(records.names()) : "") + " at "
                + table.time().label(origin()) + ", and forecasts the rows after that.");
        Set<String> inner = LinkPatterns.stageParts(graph);
        graph.components().stream()
                .filter(link -> ComponentType.of(link).isLearned() && !inner.contains(link.id()))
                .map(link -> Sentences.of(graph, link.id()))
                .distinct()
                .forEach(paragraphs::add);
        graph.outputs().forEach(output -> paragraphs.addAll(PatternWords.of(model, output.id())));
        if (model.members().size() > 1) {
            paragraphs.add(
                    "The forecast is a weighted mean of " + model.members().size() + " unlike fits to the history.");
        }
        return paragraphs;
    }
}
