package org.nmpcgraph.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.series.read.options.ReadOptions;

/** The cistern as files. */
final class CisternFiles {
    private CisternFiles() {}

    static Path data(Path folder) {
        StringWriter text = new StringWriter();
        TableCsv.write("date", Cistern.TABLE, text);
        Path file = folder.resolve("cistern.csv");
        AtomicFile.writeText(file, text.toString());
        return file;
    }

    /** As the window saves it, with a scenario "Dry" that halves the rain. */
    static Path savedWork(Path folder) {
        Path file = folder.resolve("saved.nmpc.json");
        SavedWork work = new SavedWork(
                Cistern.GRAPH,
                List.of(new DataLink(data(folder), ReadOptions.AUTOMATIC)),
                Optional.of(new LastModel(Cistern.CALIBRATED, Optional.empty())),
                List.of(Scenario.AS_IN_DATA.named("Dry").with("Rain", plan -> plan.withScale(0.5))),
                List.of());
        AtomicFile.writeText(file, JsonWriter.write(work.toJson(file)));
        return file;
    }
}
