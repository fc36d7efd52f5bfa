package org.nmpcgraph.ui.suggestions;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Worker;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.ui.calibration.Calibrating;
import org.nmpcgraph.ui.calibration.Obstacles;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;

/**
 * Looks for a better graph after each calibration, and changes nothing unasked. The search gives way to a calibration
 * and to any change of the data or of the graph's meaning, and keeps what it has.
 */
public final class Suggesting {

    private final Workspace workspace;
    private final Drawing drawing;
    private final Calibrating calibrating;
    private final GraphFinder finder;
    private final Background.Slot worker = new Background.Slot();
    private final ModelShelf shelf = new ModelShelf();
    private final ObjectProperty<Optional<Shortlist>> shortlist = new SimpleObjectProperty<>(Optional.empty());
    private final SuggestionPreview preview;
    private final Runnable showWholeGraph;
    private Optional<Offer> offer = Optional.empty();

    public Suggesting(GraphEditor editor, Calibrating calibrating, GraphFinder finder) {
        drawing = editor.drawing();
        workspace = drawing.workspace();
        this.calibrating = calibrating;
        this.finder = finder;
        showWholeGraph = editor.commands()::fit;
        preview = new SuggestionPreview(drawing, shelf, calibrating.optionsProperty());
        workspace.openingProperty().subscribe((before, after) -> abandon());
        workspace.documentProperty().subscribe((before, after) -> followDocument());
        calibrating.runningProperty().subscribe((before, running) -> {
            if (running) {
                giveWay();
            } else {
                searchIfDue();
            }
        });
        workspace.panelProperty().subscribe((before, panel) -> {
            if (panel == Panel.SUGGESTIONS && shortlist.get().isEmpty()) {
                searchIfDue();
            }
        });
    }

    /** Searches with no graph to start from, and then lays out and calibrates what it has found. */
    public void draft(List<String> columns) {
        begin(columns);
        workspace.panelProperty().set(Panel.SUGGESTIONS);
    }

    /** Ends all work, and forgets what was found. */
    public void abandon() {
        worker.cancel();
        preview.clear();
        shelf.clear();
        publish(Optional.empty());
    }

    /** For the tab's title: how many suggestions are open, and whether more may come. */
    public ObservableValue<String> countProperty() {
        return shortlist.map(now -> now.map(list ->
                        (list.open().isEmpty() ? "" : "" + list.open().size()) + (list.isSearching() ? "…" : ""))
                .orElse(""));
    }

    /** Empty unless the latest search applies to the document. */
    ObservableValue<Optional<Shortlist>> shortlistProperty() {
        return shortlist;
    }

    /** Negative while it is not known. */
    ObservableValue<Number> progressProperty() {
        return worker.current().flatMap(Worker::progressProperty).orElse(0);
    }

    SuggestionPreview preview() {
        return preview;
    }

    Action search() {
        return new Action("Look for a better graph", () -> begin(List.of()))
                .withIcon(Feather.SEARCH)
                .unless(calibrating
                        .runningProperty()
                        .flatMap(busy -> workspace
                                .documentProperty()
                                .map(document -> busy ? "A calibration is running." : Obstacles.of(workspace))));
    }

    void stop() {
        if (worker.current().getValue() instanceof SearchTask task && isSearching()) {
            task.stop();
            update(Offer::stopped);
        }
    }

    /** Tells the search something as one undo step. It then begins again. */
    void steer(String label, UnaryOperator<Steering> change) {
        workspace.edit(label, graph -> graph.steered(change));
    }

    /** As one undo step, and calibrates. */
    void accept(Pick pick) {
        workspace
                .document()
                .model()
                .filter(model -> workspace.freshness() == Freshness.CURRENT)
                .ifPresent(model -> shelf.put(model, options()));
        preview.clear();
        drawing.insert("Accept suggestion", present -> Adoption.of(pick.graph(), present));
        if (!takeModelFromShelf()) {
            calibrate();
        }
        searchIfDue();
    }

    private void begin(List<String> predicted) {
        abandon();
        begin(predicted, List.of());
    }

    private void begin(List<String> predicted, List<Change> kept) {
        SearchRequest request = new SearchRequest(
                workspace.graph(), workspace.document().data().table().orElseThrow(), options(), predicted);
        worker.start(
                new SearchTask(finder, request, changes -> update(now -> now.with(changes))),
                request.isForDraft() ? this::adoptDraft : result -> update(now -> now.endedWith(result)),
                reason -> update(now -> now.failed(reason)));
        publish(Optional.of(Offer.begun(request, kept)));
    }

    /** A new search would take away what is still on offer, or only repeat a complete one. */
    private void searchIfDue() {
        boolean due = shortlist
                .get()
                .map(list -> (list.isCutShort() && list.open().isEmpty())
                        || !list.offer().request().options().equals(options()))
                .orElse(true);
        if (due
                && workspace.freshness() == Freshness.CURRENT
                && !calibrating.runningProperty().getValue()
                && Obstacles.of(workspace).isEmpty()) {
            begin(List.of());
        }
    }

    private void followDocument() {
        Optional<Integer> before = shortlist.get().map(Shortlist::accepted);
        publish(offer);
        Optional<Integer> after = shortlist.get().map(Shortlist::accepted);
        if (!after.equals(before)) {
            giveWay();
            // Later, since the document must not change while its listeners are being told of a change.
            Platform.runLater(this::takeModelFromShelf);
        }
        shortlist
                .get()
                .filter(list -> !list.offer().request().isForDraft()
                        && !list.offer()
                                .request()
                                .graph()
                                .steering()
                                .equals(workspace.graph().steering()))
                .ifPresent(this::searchAnew);
    }

    /** After a refusal, the suggestions above the refused one stay meanwhile. Anything else may have put any out of date. */
    private void searchAnew(Shortlist list) {
        Steering before = list.offer().request().graph().steering();
        Steering now = workspace.graph().steering();
        boolean onlyRefused =
                before.locked().equals(now.locked()) && before.columns().equals(now.columns());
        preview.clear();
        begin(
                List.of(),
                list.open().stream()
                        .takeWhile(change -> onlyRefused && !now.refuses(change.refusal()))
                        .map(change -> change.after(list.accepted()))
                        .toList());
    }

    /** A draft would overwrite what the user has drawn meanwhile. */
    private void giveWay() {
        if (offer.filter(now -> now.request().isForDraft()).isPresent()) {
            abandon();
        } else {
            stop();
        }
    }

    private void adoptDraft(Improvement draft) {
        Optional<Offer> drafted = offer.map(now -> now.drafted(draft));
        publish(Optional.empty());
        workspace.edit("Draft graph", blank -> draft.graph());
        workspace.setView(GraphView.SIMPLE);
        showWholeGraph.run();
        publish(drafted);
        calibrate();
    }

    /** So undoing an acceptance brings the earlier forecast back too. */
    private boolean takeModelFromShelf() {
        Optional<LastModel> model = shelf.find(workspace.graph(), options())
                .filter(any -> shortlist.get().isPresent() && workspace.freshness() != Freshness.CURRENT);
        model.ifPresent(known -> {
            calibrating.abandon();
            workspace.setModel(known);
        });
        return model.isPresent();
    }

    /** The user stays with the tab that they are reading. */
    private void calibrate() {
        Panel front = workspace.panelProperty().get();
        calibrating.abandon();
        calibrating.start().run();
        workspace.panelProperty().set(front);
    }

    private boolean isSearching() {
        return offer.filter(now -> now.phase() == Offer.Phase.SEARCHING).isPresent();
    }

    private CalibrationOptions options() {
        return calibrating.optionsProperty().get();
    }

    private void update(UnaryOperator<Offer> step) {
        publish(offer.map(step));
    }

    private void publish(Optional<Offer> next) {
        offer = next;
        shortlist.set(offer.flatMap(now -> Shortlist.of(now, workspace.document())));
    }
}
