package org.nmpcgraph.ui.filing;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Keeps a draft that is at most a second behind for as long as the document has unsaved changes. */
final class Autosave {
    private final Workspace workspace;
    private final Saver saver;
    private final AutosavedDocument draft;
    private final PauseTransition delay = new PauseTransition(Duration.seconds(1));
    private boolean closed;

    Autosave(Workspace workspace, Saver saver, UserFolder folder) {
        this.workspace = workspace;
        this.saver = saver;
        draft = AutosavedDocument.fresh(folder);
        delay.setOnFinished(event -> update());
        // A running delay is not restarted, or steady editing would put the draft off for ever.
        workspace.documentProperty().subscribe((before, after) -> delay.play());
        saver.modifiedProperty().subscribe((before, after) -> delay.play());
    }

    /** Takes over from a recovered draft, which is deleted only once its content is safe in this one. */
    void succeed(AutosavedDocument recovered) {
        Runnable write = writing();
        inTurn(() -> {
            write.run();
            recovered.delete();
        });
    }

    /** For a window that closes with the user's consent. */
    void discard() {
        closed = true;
        inTurn(draft::delete);
    }

    /** For a window that closes in any way: unsaved changes that the user has not given up stay recoverable. */
    void close() {
        delay.stop();
        update();
        closed = true;
        inTurn(draft::release);
    }

    private void update() {
        if (!closed) {
            inTurn(saver.isModified() ? writing() : draft::delete);
        }
    }

    private Runnable writing() {
        Document document = workspace.document();
        String name = saver.name();
        Optional<SavedFile> home = saver.home();
        return () -> draft.write(document, name, home);
    }

    private void inTurn(Runnable work) {
        Background.inTurn(work, reason -> workspace.messageProperty().set("Autosave is not working. " + reason));
    }
}
