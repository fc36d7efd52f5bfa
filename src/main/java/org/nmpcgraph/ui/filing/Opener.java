package org.nmpcgraph.ui.filing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Replaces the document with another. The old one stays until the new one has been read in full. */
public final class Opener {
    public static final FileType MODELS = FileType.of("Models", FileFormat.MODEL.extension());

    private static final FileType DOCUMENTS =
            FileType.of("Graphs and models", FileFormat.GRAPH.extension(), FileFormat.MODEL.extension());

    private final Workspace workspace;
    private final Desktop desktop;
    private final Settings settings;
    private final Saver saver;
    private final ObjectProperty<List<String>> warnings = new SimpleObjectProperty<>(List.of());
    private final Background.Slot reading = new Background.Slot();

    Opener(Workspace workspace, Desktop desktop, Settings settings, Saver saver) {
        this.workspace = workspace;
        this.desktop = desktop;
        this.settings = settings;
        this.saver = saver;
    }

    public void newGraph() {
        newGraph(() -> {});
    }

    /** {@code afterwards} runs only if the user lets the present document go. */
    public void newGraph(Runnable afterwards) {
        saver.confirmLeaving(() -> {
            reading.cancel();
            show(Opened.blank());
            afterwards.run();
        });
    }

    public void choose() {
        desktop.files().open("Open graph or model", DOCUMENTS).ifPresent(this::open);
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
