package org.nmpcgraph.ui.filing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.Inheritance;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.MissingData;

/**
 * A document fresh from the disk. Reading may be slow.
 *
 * @param home the file that Save writes to; empty if Save must ask
 */
record Opened(Document document, Optional<SavedFile> home, List<String> warnings) {

    static Opened blank(GraphView view) {
        return new Opened(Document.BLANK.withView(view), Optional.empty(), List.of());
    }

    /** A model keeps the data at hand if it can forecast them, and otherwise brings its own history. */
    static Opened file(Path file, Dataset atHand, Desktop desktop) {
        SavedFile home = SavedFile.asItIsNow(file);
        JsonValue json = JsonReader.read(file);
        if (!FileFormat.of(json).equals(Optional.of(FileFormat.MODEL))) {
            return graph(json, home.path()::resolveSibling, Optional.of(home));
        }
        LastModel model = ModelFile.modelIn(json);
        Graph drawn = model.model().graph();
        Graph graph = drawn.name().isBlank() ? drawn.withName(SavedFile.stemOf(file)) : drawn;
        boolean suits = atHand.table()
                .filter(table -> Bindings.of(graph, Records.of(graph, table).oneLike(""))
                        .mismatches()
                        .isEmpty())
                .isPresent();
        List<String> warnings = new ArrayList<>();
        Dataset data = suits
                ? readFor(model, atHand, warnings::add)
                : ModelHistory.of(json, SavedFile.stemOf(file), desktop, warnings::add);
        return new Opened(Document.of(graph).withData(data).withModel(Optional.of(model)), Optional.empty(), warnings);
    }

    /** The options that the user chose for the data at hand overrule the model's. */
    private static Dataset readFor(LastModel model, Dataset atHand, Consumer<String> warnings) {
        if (model.readings().isEmpty()) {
            return atHand;
        }
        Map<Path, ReadOptions> chosen = new LinkedHashMap<>();
        atHand.sources().forEach(source -> chosen.put(source.file(), source.options()));
        try {
            return Dataset.of(model.savedReadings()
                    .read(List.copyOf(chosen.keySet()), file -> chosen.getOrDefault(file, ReadOptions.AUTOMATIC)));
        } catch (InputException unsuitable) {
            warnings.accept(
                    "The data cannot be read as the model's were, so load them again. " + unsuitable.getMessage());
            return Dataset.NONE;
        }
    }

    /** An imported diagram keeps the data at hand, whose columns its variables may name. */
    static Opened diagram(Graph graph, Dataset atHand) {
        return new Opened(Document.of(graph).withData(atHand).withView(GraphView.SIMPLE), Optional.empty(), List.of());
    }

    static Opened sample(Sample sample, Desktop desktop) {
        return graph(sample.json(), name -> desktop.keep(name, Sample.bytesOf(name)), Optional.empty());
    }

    static Opened graph(JsonValue json, Function<String, Path> locate, Optional<SavedFile> home) {
        List<String> warnings = new ArrayList<>();
        SavedWork work = SavedWork.read(json, locate, warnings::add);
        Dataset data = Dataset.NONE;
        List<MissingData> missing = new ArrayList<>();
        for (DataLink link : work.data()) {
            try {
                data = data.with(read(link, work.graph()));
            } catch (InputException unreadable) {
                missing.add(new MissingData(link, String.valueOf(unreadable.getMessage())));
            }
        }
        return new Opened(
                new Document(
                        work.graph(),
                        data,
                        missing,
                        work.model(),
                        work.scenarios(),
                        work.questions(),
                        work.variants(),
                        work.view()),
                home,
                warnings);
    }

    /** A graph from someone else may name a device or a pipe, which could be read for ever. */
    static DataSource read(DataLink link, Graph graph) {
        Path file = link.file();
        if (!Files.isRegularFile(file)) {
            throw new InputException("The data file " + link.name() + " is no longer in " + file.getParent() + ".");
        }
        return new Inheritance(file, SavedReading.of(file, link.options()), graph).read(ReadOptions.AUTOMATIC);
    }
}
