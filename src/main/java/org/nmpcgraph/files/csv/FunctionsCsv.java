package org.nmpcgraph.files.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.picture.shape.LearnedShape;

/** A model's learned functions as comma CSV: a row for each point, over the span that the data cover. */
public final class FunctionsCsv {
    private static final int CURVE_POINTS = 101;
    private static final int SURFACE_POINTS = 21;

    private FunctionsCsv() {}

    public static Sheet sheet(Model model) {
        List<List<Sheet.Cell>> rows = new ArrayList<>();
        rows.add(Sheet.header(Stream.of(
                "id", "type", "input", "input_value", "second_input", "second_input_value", "output", "output_value")));
        model.structure().links().forEach(link -> add(model, link, rows));
        return new Sheet("Functions", rows);
    }

    private static void add(Model model, LearnedLink link, List<List<Sheet.Cell>> rows) {
        LearnedShape shape = LearnedShape.of(model, link.id());
        boolean surface = link.inputs().size() == 2;
        double[] seconds = surface ? across(shape, 1, SURFACE_POINTS) : new double[] {0};
        for (double first : across(shape, 0, surface ? SURFACE_POINTS : CURVE_POINTS)) {
            for (double second : seconds) {
                rows.add(List.of(
                        new Sheet.Text(link.id()),
                        new Sheet.Text(JsonWriter.nameOf(link.type())),
                        new Sheet.Text(shape.horizontalTitle()),
                        new Sheet.Figure(first),
                        new Sheet.Text(surface ? shape.verticalTitle() : ""),
                        new Sheet.Figure(surface ? second : Double.NaN),
                        new Sheet.Text(shape.outputTitle()),
                        new Sheet.Figure(shape.valueAt(first, second))));
            }
        }
    }

    private static double[] across(LearnedShape shape, int input, int points) {
        return IntStream.range(0, points)
                .mapToDouble(point -> shape.inputAt(input, point / (points - 1.0)))
                .toArray();
    }
}
