package org.nmpcgraph.ui.filing;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Knows whether the document is on disk, saves it, and asks before unsaved changes are left behind. */
public final class Saver {
    private static final FileType GRAPHS = FileType.of("Graphs", FileFormat.GRAPH.extension());
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don’t save", ButtonData.NO);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonData.NO);
    private static final ButtonType SAVE_AS = new ButtonType("Save as…", ButtonData.YES);

    /** What is on disk; {@code content} is null for recovered work, which no file holds. */
    private record OnDisk(
            Optional<SavedFile> home, @Nullable Document content) {}

    private final Workspace workspace;
    private final Desktop desktop;
    private final Settings settings;
    private final ObjectProperty<OnDisk> onDisk;
    private final ObjectProperty<String> failure = new SimpleObjectProperty<>("");
    private int writesUnderWay;

    Saver(Workspace workspace, Desktop desktop, Settings settings) {
        this.workspace = workspace;
        this.desktop = desktop;
        this.settings = settings;
        onDisk = new SimpleObjectProperty<>(new OnDisk(Optional.empty(), workspace.document()));
    }

    boolean isModified() {
        return !workspace.document().equals(onDisk.get().content());
    }

    public ObservableValue<Boolean> modifiedProperty() {
        return onDisk.flatMap(disk -> workspace.documentProperty().map(document -> isModified()));
    }

    /** The file's name without its extension, or else the graph's. */
    public String name() {
        String drawn = workspace.graph().name();
        return home().map(file -> SavedFile.stemOf(file.path())).orElse(drawn.isBlank() ? "Untitled" : drawn);
    }

    public ObservableValue<String> nameProperty() {
        return onDisk.flatMap(disk -> workspace.documentProperty().map(document -> name()));
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Goes on once nothing would be lost, or the user has said to let it go; otherwise does not. */
    void confirmLeaving(Runnable leave) {
        if (writesUnderWay > 0) {
            // What is on disk is known only once they have ended.
            Background.inTurn(() -> leave, this::confirmLeaving, failure::set);
            return;
        }
        if (!isModified()) {
            leave.run();
            return;
        }
        ButtonType answer = desktop.dialogs()
                .ask(
                        "Save the changes to “" + name() + "”?",
                        "They are lost if you do not save them.",
                        SAVE,
                        DISCARD,
                        Dialogs.CANCEL)
                .orElse(Dialogs.CANCEL);
        if (answer.equals(SAVE)) {
            // The user may edit again while the file is written.
            save(() -> confirmLeaving(leave));
        } else if (answer.equals(DISCARD)) {
            leave.run();
        }
    }

    /** Why the last save failed; empty if it did not. */
    ObservableValue<String> failureProperty() {
        return failure;
    }

    Optional<SavedFile> home() {
        return onDisk.get().home();
    }

    void reset(Optional<SavedFile> home, @Nullable Document content) {
        failure.set("");
        onDisk.set(new OnDisk(home, content));
    }

    private void save(Runnable then) {
        SavedFile home = home().orElse(null);
        if (home == null) {
            saveAs(then);
        } else if (writesUnderWay == 0 && home.wasChangedByOthers()) {
            resolveConflict(home, then);
        } else {
            write(home.path(), then);
        }
    }

    private void resolveConflict(SavedFile home, Runnable then) {
        ButtonType answer = desktop.dialogs()
                .ask(
                        home.name() + " was changed outside this window",
                        "Replacing it loses those changes.",
                        SAVE_AS,
                        REPLACE,
                        Dialogs.CANCEL)
                .orElse(Dialogs.CANCEL);
        if (answer.equals(REPLACE)) {
            write(home.path(), then);
        } else if (answer.equals(SAVE_AS)) {
            saveAs(then);
        }
    }

    private void saveAs(Runnable then) {
        desktop.files().save("Save graph", name(), GRAPHS).ifPresent(file -> write(file, then));
    }

    private void write(Path file, Runnable then) {
        Document document = workspace.document();
        int opening = workspace.opening();
        writesUnderWay++;
        Background.inTurn(
                () -> DocumentWriter.write(document, file, desktop),
                written -> {
                    writesUnderWay--;
                    settings.remember(written.path());
                    if (workspace.opening() == opening) {
                        reset(Optional.of(written), document);
                        workspace.messageProperty().set("Saved " + written.name());
                        then.run();
                    }
                },
                reason -> {
                    writesUnderWay--;
                    failure.set(reason);
                });
    }
}
