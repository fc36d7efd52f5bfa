package org.nmpcgraph.ui.filing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.nmpcgraph.fault.FileFaults;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.document.Document;

/** Turns a document into a graph file. */
final class DocumentWriter {
    private DocumentWriter() {}

    /** Pasted and sample data are copied to the graph's side, so that its folder can be sent to a colleague. */
    static SavedFile write(Document document, Path file, Desktop desktop) {
        SavedWork work =
                workOf(document, data -> desktop.isKept(data) && Files.exists(data) ? copyBeside(file, data) : data);
        AtomicFile.writeText(file, JsonWriter.write(work.toJson(file)));
        return SavedFile.asItIsNow(file);
    }

    static SavedWork workOf(Document document, UnaryOperator<Path> place) {
        return new SavedWork(
                document.graph(),
                document.dataLinks().stream()
                        .map(link -> new DataLink(place.apply(link.file()), link.options()))
                        .toList(),
                document.model(),
                document.scenarios(),
                document.questions(),
                document.variants(),
                document.view());
    }

    /** Reuses an identical file and never replaces a different one. */
    private static Path copyBeside(Path graph, Path data) {
        String name = String.valueOf(data.getFileName());
        Path copy = graph.resolveSibling(name);
        try {
            for (int number = 2; Files.exists(copy); number++) {
                if (Files.isRegularFile(copy) && Files.mismatch(copy, data) < 0) {
                    return copy;
                }
                copy = graph.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
            }
        } catch (IOException failure) {
            throw FileFaults.cannotRead(copy, failure);
        }
        AtomicFile.write(copy, out -> Files.copy(data, out));
        return copy;
    }
}
