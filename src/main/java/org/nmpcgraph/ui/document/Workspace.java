package org.nmpcgraph.ui.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Theme;

/**
 * The state that the window's features share. They observe it and change it, and do not know each other. It needs no
 * window, but is not safe for several threads.
 */
public final class Workspace {
    /** One value, so that no listener sees a document beside another's problems or selection. */
    private record State(
            Document document, List<Problem> problems, Freshness freshness, Set<String> selection, int opening) {}

    private final UndoHistory history = new UndoHistory();
    private final DocumentProblems documentProblems = new DocumentProblems();
    private final FreshnessCheck freshnessCheck = new FreshnessCheck();
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(stateOf(Document.BLANK, Set.of(), 0));
    private final ObjectProperty<String> undoLabel = new SimpleObjectProperty<>("");
    private final ObjectProperty<String> redoLabel = new SimpleObjectProperty<>("");
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final ObjectProperty<GraphView> chosenView = new SimpleObjectProperty<>(GraphView.FULL);
    private final ObjectProperty<Panel> panel = new SimpleObjectProperty<>(Panel.PROBLEMS);
    private final ObjectProperty<String> message = new SimpleObjectProperty<>("");
    private final ObjectProperty<String> record = new SimpleObjectProperty<>("");
    private final ObjectProperty<Map<String, double[]>> fit = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<Graph>> preview = new SimpleObjectProperty<>(Optional.empty());

    private Graph opened = Document.BLANK.graph();

    public Document document() {
        return state.get().document();
    }

    public ObservableValue<Document> documentProperty() {
        return state.map(State::document);
    }

    public Graph graph() {
        return document().graph();
    }

    public ObservableValue<Graph> graphProperty() {
        return documentProperty().map(Document::graph);
    }

    public ObservableValue<Dataset> dataProperty() {
        return documentProperty().map(Document::data);
    }

    public List<Problem> problems() {
        return state.get().problems();
    }

    public ObservableValue<List<Problem>> problemsProperty() {
        return state.map(State::problems);
    }

    /** Changes the graph as one undo step. The label follows "Undo" in the menu, as in "Move". */
    public void edit(String label, UnaryOperator<Graph> edit) {
        change(label, document -> document.withGraph(edit.apply(document.graph())));
    }

    /** Changes the questions about totals, events, budgets and issued forecasts as one undo step. */
    public void decide(String label, UnaryOperator<Decisions> change) {
        change(
                label,
                document -> document.withQuestions(document.questions()
                        .with(change.apply(document.questions().decisions()))));
    }

    public Decisions decisions() {
        return document().questions().decisions();
    }

    public ObservableValue<Decisions> decisionsProperty() {
        return state.map(now -> now.document().questions().decisions());
    }

    /** Changes the document as one undo step, unless the change changes nothing. */
    public void change(String label, UnaryOperator<Document> change) {
        Document before = document();
        Document after = DrawnDrivers.withRules(opened, before, change.apply(before));
        if (!after.equals(before)) {
            history.record(label, before);
            show(after);
        }
    }

    /** This is no undo step: undoing an edit must not cost a calibration, and may bring the model up to date again. */
    public void setModel(LastModel model) {
        show(document().withModel(Optional.of(model)));
    }

    /** This is no undo step either: it changes how the graph looks, and not the graph. */
    public void setView(GraphView view) {
        show(document().withView(view));
    }

    /** The view that the user chose last. A file or a draft that opens in the other one does not change it. */
    public ObjectProperty<GraphView> chosenViewProperty() {
        return chosenView;
    }

    public Freshness freshness() {
        return state.get().freshness();
    }

    public ObservableValue<Freshness> freshnessProperty() {
        return state.map(State::freshness);
    }

    public void undo() {
        history.undo(document()).ifPresent(this::revisit);
    }

    public void redo() {
        history.redo(document()).ifPresent(this::revisit);
    }

    /** The label of the step that undo would take back; empty if there is none. */
    public ObservableValue<String> undoLabelProperty() {
        return undoLabel;
    }

    public ObservableValue<String> redoLabelProperty() {
        return redoLabel;
    }

    /** Replaces the document with an unrelated one, and forgets the history. */
    public void open(Document document) {
        history.clear();
        opened = document.graph();
        publish(stateOf(document, Set.of(), opening() + 1));
        record.set("");
    }

    /** Counts the documents opened. Work that began under another count belongs to a document that is gone. */
    public int opening() {
        return state.get().opening();
    }

    public ObservableValue<Integer> openingProperty() {
        return state.map(State::opening);
    }

    /** The ids of the selected components, all of which are in the graph. */
    public Set<String> selection() {
        return state.get().selection();
    }

    public ObservableValue<Set<String>> selectionProperty() {
        return state.map(State::selection);
    }

    public void select(Collection<String> ids) {
        state.set(new State(document(), problems(), freshness(), present(ids, graph()), opening()));
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /** The tab in front. */
    public ObjectProperty<Panel> panelProperty() {
        return panel;
    }

    /** The name of the record in view. Any text that names none stands for all of them. */
    public ObjectProperty<String> recordProperty() {
        return record;
    }

    /** The table of that record, or of the longest while all are in view. */
    public Optional<Table> tableInView() {
        return document().records().map(all -> all.oneLike(record.get()));
    }

    /** The status bar's report of what was last done; the next edit clears it. */
    public ObjectProperty<String> messageProperty() {
        return message;
    }

    /** The model's values of each non-driver parameter, by id; empty while there is no model that is up to date. */
    public ObjectProperty<Map<String, double[]>> fitProperty() {
        return fit;
    }

    /**
     * Another graph for the canvas to show in place of the document's, with what it adds as ghosts and what it drops
     * faded. It changes nothing, its new parts need no position, and the next change of the graph clears it.
     */
    public ObjectProperty<Optional<Graph>> previewProperty() {
        return preview;
    }

    private void show(Document document) {
        publish(stateOf(document, present(selection(), document.graph()), opening()));
    }

    private void revisit(Document earlier) {
        show(earlier.withModel(document().model()).withView(document().view()));
    }

    private State stateOf(Document document, Set<String> selection, int opening) {
        return new State(document, documentProblems.of(document), freshnessCheck.of(document), selection, opening);
    }

    private void publish(State next) {
        if (!next.document().graph().equals(graph())) {
            preview.set(Optional.empty());
        }
        message.set("");
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        state.set(next);
    }

    private static Set<String> present(Collection<String> ids, Graph graph) {
        Set<String> present = new LinkedHashSet<>(ids);
        present.removeIf(id -> graph.find(id).isEmpty());
        return Collections.unmodifiableSet(present);
    }
}
