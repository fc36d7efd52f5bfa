package org.nmpcgraph.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.picture.shape.LearnedShape;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A model's learned functions as comma CSV: a row for each point, over the span that the data cover. */
public final class FunctionsCsv {
    private static final int CURVE_POINTS = 101;
    private static final int SURFACE_POINTS = 21;

    private FunctionsCsv() {}

    public static String text(Model model) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(
                    "id",
                    "type",
                    "input",
                    "input_value",
                    "second_input",
                    "second_input_value",
                    "output",
                    "output_value");
            new Structure(model.graph()).links().forEach(link -> write(model, link, csv));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Model model, LearnedLink link, CsvWriter csv) {
        LearnedShape shape = LearnedShape.of(model, link.id());
        boolean surface = link.inputs().size() == 2;
        String firstTitle = TableCsv.harmless(shape.horizontalTitle());
        String secondTitle = surface ? TableCsv.harmless(shape.verticalTitle()) : "";
        String output =
                TableCsv.harmless(surface ? Sentences.heading(model.graph(), link.id()) : shape.verticalTitle());
        double[] seconds = surface ? across(model.coverageOf(link.id(), 1), SURFACE_POINTS) : new double[] {0};
        for (double first : across(model.coverageOf(link.id(), 0), surface ? SURFACE_POINTS : CURVE_POINTS)) {
            for (double second : seconds) {
                csv.writeRecord(
                        TableCsv.harmless(link.id()),
                        JsonWriter.nameOf(link.type()),
                        firstTitle,
                        PlainNumber.format(first),
                        secondTitle,
                        surface ? PlainNumber.format(second) : "",
                        output,
                        PlainNumber.format(model.lead().function(link.id()).value(first, second)));
            }
        }
    }

    private static double[] across(double[] quantiles, int points) {
        double span = quantiles[quantiles.length - 1] - quantiles[0];
        return IntStream.range(0, points)
                .mapToDouble(point -> quantiles[0] + span * point / (points - 1))
                .toArray();
    }
}
