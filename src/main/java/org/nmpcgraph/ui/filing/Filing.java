package org.nmpcgraph.ui.filing;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Workspace;

/** Ties a window's document to the disk, from opening to closing. */
public final class Filing {
    private final Saver saver;
    private final Opener opener;
    private final VBox banners;

    public Filing(Stage stage, Workspace workspace, Desktop desktop, Settings settings) {
        saver = new Saver(workspace, desktop, settings);
        opener = new Opener(workspace, desktop, settings, saver);
        Autosave autosave = new Autosave(workspace, saver, desktop.folder());
        RecoveryOffers recovery = new RecoveryOffers(desktop, opener, saver, autosave);
        banners = new VBox(
                failedSave(),
                recovery,
                openingWarnings(),
                opener.latentOffer(),
                new MissingDataOffers(workspace, desktop));
        stage.setOnCloseRequest(request -> {
            request.consume();
            saver.confirmLeaving(() -> {
                autosave.discard();
                stage.close();
            });
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            autosave.close();
            recovery.close();
        });
    }

    public Saver saver() {
        return saver;
    }

    public Opener opener() {
        return opener;
    }

    /** Takes no room while there is nothing to say. */
    public Node banners() {
        return banners;
    }

    private Node failedSave() {
        VBox slot = new VBox();
        saver.failureProperty().subscribe(reason -> {
            slot.getChildren().clear();
            if (!reason.isEmpty()) {
                slot.getChildren()
                        .add(Banner.error(
                                "Not saved. " + reason,
                                new Action("Try again", saver::save),
                                new Action("Save as…", saver::saveAs)));
            }
        });
        return slot;
    }

    private Node openingWarnings() {
        VBox slot = new VBox();
        Action dismiss = new Action("Dismiss", () -> opener.warningsProperty().set(List.of()));
        opener.warningsProperty()
                .subscribe(warnings -> slot.getChildren()
                        .setAll(warnings.stream()
                                .map(warning -> Banner.warning(warning, dismiss))
                                .toList()));
        return slot;
    }
}
