package org.nmpcgraph.ui.filing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.files.diagram.DiagramImport;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.importing.ImportDialog;
import org.nmpcgraph.ui.importing.LatentOffer;

/** Replaces the document with another. The old one stays until the new one has been read in full. */
public final class Opener {
    public static final FileType MODELS = FileType.of("Models", FileFormat.MODEL.extension());

    private static final FileType DOCUMENTS = new FileType(
            "Graphs, models and diagrams",
            Stream.concat(
                            Stream.of(FileFormat.GRAPH.extension(), FileFormat.MODEL.extension()),
                            DiagramImport.EXTENSIONS.stream())
                    .toList());

    private final Workspace workspace;
    private final Desktop desktop;
    private final Settings settings;
    private final Saver saver;
    private final LatentOffer latentOffer;
    private final ObjectProperty<List<String>> warnings = new SimpleObjectProperty<>(List.of());
    private final Background.Slot reading = new Background.Slot();

    Opener(Workspace workspace, Desktop desktop, Settings settings, Saver saver) {
        this.workspace = workspace;
        this.desktop = desktop;
        this.settings = settings;
        this.saver = saver;
        latentOffer = new LatentOffer(workspace);
    }

    public void newGraph() {
        newGraph(() -> {});
    }

    /** {@code afterwards} runs only if the user lets the present document go. */
    public void newGraph(Runnable afterwards) {
        saver.confirmLeaving(() -> {
            reading.cancel();
            show(Opened.blank(workspace.chosenViewProperty().get()));
            afterwards.run();
        });
    }

    public void choose() {
        desktop.files().open("Open graph, model or diagram", DOCUMENTS).ifPresent(this::open);
    }

    public void chooseModel() {
        desktop.files().open("Open model", MODELS).ifPresent(this::open);
    }

    public void open(Path file) {
        open(file, () -> {});
    }

    /** {@code afterwards} runs only if the file does open. */
    public void open(Path file, Runnable afterwards) {
        if (!Files.exists(file)) {
            settings.forget(file);
        }
        if (DiagramImport.isNamedLikeOne(file)) {
            importDiagram(file, afterwards);
            return;
        }
        Dataset atHand = workspace.document().data();
        open(String.valueOf(file.getFileName()), () -> Opened.file(file, atHand, desktop), opened -> {
            settings.remember(file);
            afterwards.run();
        });
    }

    public void open(Sample sample) {
        open(sample.title(), () -> Opened.sample(sample, desktop), opened -> {});
    }

    /** Says what is being opened, and is hidden otherwise. */
    public Node progressStrip() {
        return ProgressStrip.of(reading, reading::cancel);
    }

    Node latentOffer() {
        return latentOffer;
    }

    /** What was left out of the document that was opened last. */
    ObjectProperty<List<String>> warningsProperty() {
        return warnings;
    }

    void open(String name, Callable<Opened> read, Consumer<Opened> afterwards) {
        saver.confirmLeaving(() -> {
            Document left = workspace.document();
            reading.run(
                    "Opening " + name,
                    read,
                    opened -> replace(left, () -> {
                        show(opened);
                        afterwards.accept(opened);
                    }),
                    reason -> desktop.dialogs().showError(name + " cannot be opened", reason));
        });
    }

    private void importDiagram(Path file, Runnable afterwards) {
        String name = String.valueOf(file.getFileName());
        reading.run(
                "Reading " + name,
                () -> DiagramImport.read(file),
                diagram -> ImportDialog.ask(desktop.dialogs(), name, diagram).ifPresent(answers -> {
                    Dataset atHand = workspace.document().data();
                    open(name, () -> Opened.diagram(diagram.graph(answers), atHand), opened -> {
                        // No file holds the graph or the answers yet.
                        saver.reset(Optional.empty(), null);
                        latentOffer.begin();
                        afterwards.run();
                    });
                }),
                reason -> desktop.dialogs().showError(name + " cannot be imported", reason));
    }

    /** Asks again if the user went on editing while a large file was read. */
    private void replace(Document left, Runnable replacement) {
        if (workspace.document().equals(left)) {
            replacement.run();
        } else {
            saver.confirmLeaving(replacement);
        }
    }

    private void show(Opened opened) {
        saver.reset(opened.home(), opened.document());
        workspace.open(opened.document());
        warnings.set(opened.warnings());
    }
}
