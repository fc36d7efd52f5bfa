package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.calendar.Holidays;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A hypothesis about what drives what. */
public final class NmpcGraph {
    private final Graph graph;

    private final List<DataLink> links;
    private final SavedReadings readings;

    NmpcGraph(Graph graph, List<DataLink> links, List<SavedReading> readings) {
        this.graph = graph;
        this.links = links;
        this.readings = new SavedReadings(graph, readings);
    }

    /** Like {@link Nmpc#readData(Path, Path...)}, also for files that can be read only with this graph's saved options. */
    public NmpcData readData(Path file, Path... more) {
        return readData(Map.of(), file, more);
    }

    /** The same with reading options, which overrule the saved ones. */
    public NmpcData readData(Map<String, String> options, Path file, Path... more) {
        return NmpcData.read(readings, new ReadOptions(options), file, more);
    }

    /** With the public holidays of a country or region, such as US or DE-BY, in its outputs' calendars. */
    public NmpcGraph withHolidays(String code) {
        return new NmpcGraph(graph.withHolidays(Holidays.of(code).code()), links, readings.files());
    }

    /** With a formula on a coupling or modulator. Constants that are not among the given ones are learned. */
    public NmpcGraph withFormula(String id, String formula, Map<String, Double> given) {
        Law law = new Law(
                formula,
                given.entrySet().stream()
                        .collect(
                                Collectors.toMap(Map.Entry::getKey, own -> new Range(own.getValue(), own.getValue()))));
        Component link = graph.find(id)
                .filter(own -> ComponentType.of(own).isLearned())
                .orElseThrow(
                        () -> new InputException("The graph has no coupling or modulator with the id “" + id + "”."));
        return new NmpcGraph(graph.with(Law.put(law, link)), links, readings.files());
    }

    /** With a component that a search may neither change nor remove. */
    public NmpcGraph withLocked(String id) {
        if (graph.find(id).isEmpty()) {
            throw new InputException("The graph has no component with the id “" + id + "”.");
        }
        return new NmpcGraph(graph.steered(steering -> steering.withLock(id, true)), links, readings.files());
    }

    /** A message for each error. The graph is well formed if there is none. */
    public List<String> check() {
        return WellFormedness.check(graph).stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
    }

    /**
     * Learns the functions with the default options, on all cores.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public NmpcModel calibrate(NmpcData history) {
        return calibrate(history, NmpcOptions.defaults());
    }

    public NmpcModel calibrate(NmpcData history, NmpcOptions options) {
        NmpcData data = history.under(readings);
        CalibratedModel calibrated =
                GraphEvaluation.run(graph, data.table, options.options, CalibrationListener.SILENT);
        return new NmpcModel(new LastModel(calibrated, Optional.empty(), SavedReading.forModel(data.sources)));
    }

    /**
     * Looks for the edits that the data support, with the default options, on all cores.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public NmpcImprovement improve(NmpcData history) {
        return improve(history, NmpcOptions.defaults());
    }

    public NmpcImprovement improve(NmpcData history, NmpcOptions options) {
        NmpcData data = history.under(readings);
        return new NmpcImprovement(graph, options.search(graph, data.table), DataLink.after(links, data.sources));
    }

    /**
     * The effect of an event on each output, from a time to the last measurement. It takes as long as four calibrations.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public List<NmpcEffect> impact(NmpcData data, String from) {
        return impact(data, from, "", NmpcOptions.defaults());
    }

    /** The same up to a time, unless that is empty. */
    public List<NmpcEffect> impact(NmpcData data, String from, String until, NmpcOptions options) {
        return NmpcEffect.allOf(EventStudy.run(
                graph,
                data.under(readings).table,
                new Period(from, until),
                true,
                options.options,
                CalibrationListener.SILENT));
    }

    public void write(Path file) {
        OutputFiles.requireNoneOf(links.stream().map(DataLink::file).toList(), file);
        GraphFile.write(file, graph, SavedWork.of(graph, links).toJson(file));
    }
}
