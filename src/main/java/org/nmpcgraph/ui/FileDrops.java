package org.nmpcgraph.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.nmpcgraph.files.diagram.DiagramImport;

/** Opens the files that are dropped anywhere on the window: a JSON file or a diagram as the document, the others as its data. */
record FileDrops(BiConsumer<Path, Runnable> openDocument, Consumer<List<Path>> loadData) {

    void acceptOn(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
                drag.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, drop -> {
            if (drop.getDragboard().hasFiles()) {
                List<Path> files = drop.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                drop.setDropCompleted(true);
                drop.consume();
                // A question asked during the drop would freeze the program that the files came from.
                Platform.runLater(() -> open(files));
            }
        });
    }

    void open(List<Path> files) {
        List<Path> tables = files.stream().filter(file -> !isDocument(file)).toList();
        Runnable loadTables = () -> loadData.accept(tables);
        files.stream()
                .filter(FileDrops::isDocument)
                .findFirst()
                .ifPresentOrElse(document -> openDocument.accept(document, loadTables), loadTables);
    }

    private static boolean isDocument(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") || DiagramImport.isNamedLikeOne(file);
    }
}
