package org.nmpcgraph.ui.filing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.Sheet;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.document.Dataset;

/** Turns the history in a model file into a data file, which a saved graph can remember like any other. */
final class ModelHistory {
    private ModelHistory() {}

    /** No data if the model file has none. A fault in them is only a warning, since the model can do without. */
    static Dataset of(JsonValue model, String name, Desktop desktop, Consumer<String> warnings) {
        try {
            return ModelFile.historyIn(model)
                    .map(history -> kept(history, name + "-history.csv", desktop))
                    .orElse(Dataset.NONE);
        } catch (InputException unusable) {
            warnings.accept("The model's history cannot be loaded. " + unusable.getMessage());
            return Dataset.NONE;
        }
    }

    private static Dataset kept(Table history, String name, Desktop desktop) {
        Path file = desktop.keep(name, csvOf(history).getBytes(UTF_8));
        DataSource source = DataSource.read(
                file, ReadOptions.AUTOMATIC.with(Setting.RECORD_COLUMN, history.holdsOnlyRecords() ? "record" : ""));
        if (!hasSameValues(source.reading().table(), history)) {
            throw new InputException("It needs reading options, so load the original data files.");
        }
        return Dataset.of(List.of(source));
    }

    private static String csvOf(Table history) {
        if (history.holdsOnlyRecords()) {
            return Sheet.ofRecords("History", history.records().byName()).csv();
        }
        String timeName = history.time().name();
        StringWriter csv = new StringWriter();
        TableCsv.write(timeName.isBlank() ? "time" : timeName, history, csv);
        return csv.toString();
    }

    /** The reader guesses, and might take plain numbers for dates, or a value for a code that means "missing". */
    private static boolean hasSameValues(Table one, Table other) {
        return Arrays.equals(timesOf(one), timesOf(other))
                && Arrays.deepEquals(valuesOf(one), valuesOf(other))
                && one.records().names().equals(other.records().names())
                && one.records().names().stream()
                        .allMatch(name -> hasSameValues(
                                one.records().named(name), other.records().named(name)));
    }

    private static double[] timesOf(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(table.time()::at)
                .toArray();
    }

    private static double[][] valuesOf(Table table) {
        return table.columns().stream().map(Column::values).toArray(double[][]::new);
    }
}
