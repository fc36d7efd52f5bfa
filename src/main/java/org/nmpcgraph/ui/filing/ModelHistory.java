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
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.options.ReadOptions;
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
        String timeName = history.time().name();
        StringWriter csv = new StringWriter();
        TableCsv.write(timeName.isBlank() ? "time" : timeName, history, csv);
        Path file = desktop.keep(name, csv.toString().getBytes(UTF_8));
        DataSource source = DataSource.read(file, ReadOptions.AUTOMATIC);
        if (!hasSameValues(source.reading().table(), history)) {
            throw new InputException("It needs reading options, so load the original data files.");
        }
        return Dataset.of(List.of(source));
    }

    /** The reader guesses, and might take plain numbers for dates, or a value for a code that means "missing". */
    private static boolean hasSameValues(Table one, Table other) {
        return Arrays.equals(timesOf(one), timesOf(other)) && Arrays.deepEquals(valuesOf(one), valuesOf(other));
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
