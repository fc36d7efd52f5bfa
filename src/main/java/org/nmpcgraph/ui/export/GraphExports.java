package org.nmpcgraph.ui.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.picture.notation.GraphPicture;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Exporter;

/**
 * Saves the drawing as a picture, in the view that is shown and the light theme.
 *
 * @param name the document's, to suggest for the file
 */
public record GraphExports(Exporter exporter, Supplier<String> name) {

    static final FileType PNG = FileType.of("PNG images", ".png");
    static final FileType SVG = FileType.of("SVG images", ".svg");

    public Action asPng() {
        return action("Export graph as PNG…", PNG, GraphPicture::png);
    }

    public Action asSvg() {
        return action("Export graph as SVG…", SVG, picture -> picture.svg().getBytes(UTF_8));
    }

    private Action action(String text, FileType type, Function<GraphPicture, byte[]> bytes) {
        Workspace workspace = exporter.workspace();
        return new Action(text, () -> {
                    Document document = workspace.document();
                    exporter.export(
                            "Export graph",
                            name.get(),
                            type,
                            file -> AtomicFile.write(file, out -> out.write(bytes.apply(pictureOf(document)))));
                })
                .withIcon(Feather.GIT_MERGE)
                .unless(whileBlank(workspace));
    }

    private static GraphPicture pictureOf(Document document) {
        return GraphPicture.of(
                document.graph(), document.view(), document.model().map(LastModel::calibrated));
    }

    static ObservableValue<String> whileBlank(Workspace workspace) {
        return workspace.graphProperty().map(graph -> graph.components().isEmpty() ? "Draw a graph first." : "");
    }
}
