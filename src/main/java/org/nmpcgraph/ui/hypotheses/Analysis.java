package org.nmpcgraph.ui.hypotheses;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/**
 * A slow study of the document as it was when the user asked. Editing may go on meanwhile, and then the result arrives
 * out of date; opening another document cancels and forgets it.
 */
public final class Analysis<R> {
    /** All that a result depends on. */
    public record Basis(Set<Meaning> graphs, Optional<Table> table) {}

    private record Outcome<R>(R result, Basis basis) {}

    private final Workspace workspace;
    private final Function<Document, Basis> basisOf;
    private final ObjectProperty<Optional<Outcome<R>>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final Background.Slot worker = new Background.Slot();
    private final ObjectProperty<String> refusal = new SimpleObjectProperty<>("");

    public Analysis(Workspace workspace, Function<Document, Basis> basisOf) {
        this.workspace = workspace;
        this.basisOf = basisOf;
        workspace.openingProperty().subscribe((before, after) -> {
            cancel();
            refusal.set("");
            outcome.set(Optional.empty());
        });
    }

    /** The work runs off the JavaFX thread, and gets a listener that shows progress. Cancelling interrupts it. */
    public void start(Function<CalibrationListener, R> work) {
        Basis basis = basisOf.apply(workspace.document());
        Task<R> task = new Task<>() {
            @Override
            protected R call() {
                updateMessage("Starting");
                updateProgress(0, 1);
                return work.apply(progress -> {
                    updateMessage(progress.activity());
                    updateProgress(progress.fraction(), 1);
                });
            }
        };
        refusal.set("");
        worker.start(task, result -> outcome.set(Optional.of(new Outcome<>(result, basis))), refusal::set);
    }

    /** An earlier result stays. */
    public void cancel() {
        worker.cancel();
    }

    public ObservableValue<Optional<R>> resultProperty() {
        return outcome.map(latest -> latest.map(Outcome::result));
    }

    ObservableValue<Boolean> runningProperty() {
        return worker.busyProperty();
    }

    ProgressStrip progressStrip() {
        return ProgressStrip.of(worker, this::cancel);
    }

    /** Why the latest run failed; empty if it did not. */
    ObservableValue<String> refusalProperty() {
        return refusal;
    }

    ObservableValue<Boolean> outOfDateProperty() {
        return outcome.flatMap(latest -> workspace
                .documentProperty()
                .map(document -> latest.filter(done -> !done.basis().equals(basisOf.apply(document)))
                        .isPresent()));
    }
}
