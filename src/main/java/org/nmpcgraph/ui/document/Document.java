package org.nmpcgraph.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.Inheritance;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/**
 * All that the user works on. It is immutable, so undo is a list of documents and a background task needs no lock.
 *
 * @param model may be out of date; it carries the graph that it was calibrated for
 * @param variants other versions of the graph, kept for comparison
 */
public record Document(
        Graph graph,
        Dataset data,
        List<MissingData> missingData,
        Optional<LastModel> model,
        List<Scenario> scenarios,
        Questions questions,
        List<Hypothesis> variants,
        GraphView view) {
    public static final Document BLANK = of(new Graph("", List.of()));

    public Document {
        missingData = List.copyOf(missingData);
        scenarios = List.copyOf(scenarios);
        variants = List.copyOf(variants);
    }

    public static Document of(Graph graph) {
        return new Document(
                graph, Dataset.NONE, List.of(), Optional.empty(), List.of(), Questions.NONE, List.of(), GraphView.FULL);
    }

    public Document withGraph(Graph newGraph) {
        return new Document(newGraph, data, missingData, model, scenarios, questions, variants, view);
    }

    /** A file of the same name as a missing one takes its place. */
    public Document withData(Dataset newData) {
        List<String> names = newData.sources().stream().map(DataSource::name).toList();
        List<MissingData> stillMissing = missingData.stream()
                .filter(missing -> !names.contains(missing.link().name()))
                .toList();
        return new Document(graph, newData, stillMissing, model, scenarios, questions, variants, view);
    }

    public Document without(MissingData settled) {
        List<MissingData> stillMissing =
                missingData.stream().filter(other -> !other.equals(settled)).toList();
        return new Document(graph, data, stillMissing, model, scenarios, questions, variants, view);
    }

    public Document withModel(Optional<LastModel> newModel) {
        return new Document(graph, data, missingData, newModel, scenarios, questions, variants, view);
    }

    public Document withScenarios(List<Scenario> newScenarios) {
        return new Document(graph, data, missingData, model, newScenarios, questions, variants, view);
    }

    public Document withQuestions(Questions newQuestions) {
        return new Document(graph, data, missingData, model, scenarios, newQuestions, variants, view);
    }

    public Document withVariants(List<Hypothesis> newVariants) {
        return new Document(graph, data, missingData, model, scenarios, questions, newVariants, view);
    }

    public Document withView(GraphView newView) {
        return new Document(graph, data, missingData, model, scenarios, questions, variants, newView);
    }

    /** The data as the graph takes them. An ordinary table is one record with no name. */
    public Optional<Records> records() {
        return data.table().map(table -> Records.of(graph, table));
    }

    /** The table in which the graph looks for its columns: of several records, the longest. */
    public Optional<Table> sample() {
        return records().map(all -> all.oneLike(""));
    }

    /** The files that the graph remembers, whether or not they could be read. */
    public List<DataLink> dataLinks() {
        return Stream.concat(
                        data.sources().stream().map(DataLink::to),
                        missingData.stream().map(MissingData::link))
                .toList();
    }

    /** The options that a file takes over if it is loaded beside the present ones. */
    public Inheritance inheritanceOf(Path file) {
        List<Path> files = Stream.concat(data.sources().stream().map(DataSource::file), Stream.of(file))
                .distinct()
                .toList();
        return DataLink.readingsOf(graph, dataLinks())
                .over(model.map(LastModel::readings).orElse(List.of()))
                .inheritancesOf(files)
                .get(files.indexOf(file));
    }
}
