package org.nmpcgraph.ui.suggestions;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.picture.layout.AutoLayout;

/** One search in the background. A draft comes back laid out. */
final class SearchTask extends Task<Improvement> {

    private final GraphFinder finder;
    private final SearchRequest request;
    private final Consumer<List<Change>> onChanges;
    private volatile Decision decision = Decision.CONTINUE;

    /** {@code onChanges} is called on the JavaFX thread, and never after a stop. */
    SearchTask(GraphFinder finder, SearchRequest request, Consumer<List<Change>> onChanges) {
        this.finder = finder;
        this.request = request;
        this.onChanges = onChanges;
    }

    /** The result still arrives, with what had been found. */
    void stop() {
        decision = Decision.STOP_AND_KEEP;
    }

    @Override
    protected Improvement call() {
        Improvement found = finder.find(request, new Relay());
        return request.isForDraft() ? laidOut(found) : found;
    }

    private static Improvement laidOut(Improvement draft) {
        return new Improvement(
                AutoLayout.complete(draft.graph()),
                draft.changes(),
                draft.errorBefore(),
                draft.errorAfter(),
                draft.stoppedEarly(),
                draft.notes());
    }

    private final class Relay implements SearchListener {

        @Override
        public void onProgress(Progress progress) {
            updateProgress(progress.fraction(), 1);
        }

        @Override
        public void onChanges(List<Change> changes) {
            Platform.runLater(() -> {
                if (decision() == Decision.CONTINUE) {
                    onChanges.accept(changes);
                }
            });
        }

        @Override
        public Decision decision() {
            return isCancelled() ? Decision.CANCEL : decision;
        }
    }
}
