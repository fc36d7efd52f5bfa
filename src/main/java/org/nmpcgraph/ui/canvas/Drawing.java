package org.nmpcgraph.ui.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Workspace;

/** The workspace's graph as the editor shows it, with the selection, and the edits that the editor makes to it. */
public final class Drawing {

    private final Workspace workspace;
    private final List<Runnable> observers = new ArrayList<>();
    private final Map<String, Position> foundPositions = new HashMap<>();
    private Arrangement arrangement = Arrangement.EMPTY;
    private Consumer<Diagram> afterInsertion = before -> {};

    private int opening;

    private @Nullable Link selectedLink;

    public Drawing(Workspace workspace) {
        this.workspace = workspace;
        Stream.of(workspace.documentProperty(), workspace.selectionProperty(), workspace.openingProperty())
                .forEach(property -> property.addListener((observable, before, after) -> follow()));
        follow();
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Runs the observer now, and after every change of the document or the selection. */
    public void observe(Runnable observer) {
        observers.add(observer);
        observer.run();
    }

    /** With the positions of the full notation, whichever view is shown. */
    public Graph graph() {
        return arrangement.placed();
    }

    public boolean isSimple() {
        return arrangement.view() == GraphView.SIMPLE;
    }

    /** In the view that is shown. Empty while the graph awaits its first layout. */
    public Diagram diagram() {
        return arrangement.diagram();
    }

    public boolean isAwaitingLayout() {
        return arrangement.awaitsLayout();
    }

    /** A parameter that found its column by its old name keeps it, unless the new name finds another. */
    public Parameter renamed(Parameter parameter, String name) {
        Parameter renamed = parameter.withName(name);
        return columnOf(parameter)
                .filter(column -> columnOf(renamed).isEmpty())
                .map(column -> renamed.withColumn(column.name()))
                .orElse(renamed);
    }

    private Optional<Column> columnOf(Parameter parameter) {
        return workspace
                .document()
                .data()
                .table()
                .map(table -> Records.of(graph().with(parameter), table).oneLike(""))
                .flatMap(table -> Bindings.of(graph().with(parameter), table).columnOf(parameter.id()));
    }

    /** The document's model, unless it is out of date. */
    public Optional<CalibratedModel> currentModel() {
        return workspace
                .document()
                .model()
                .filter(model -> !workspace.freshness().isOutOfDate())
                .map(LastModel::calibrated);
    }

    /** One undo step. Whatever the edit leaves without a position finds room by itself. */
    public void edit(String label, UnaryOperator<Graph> edit) {
        Graph edited = edit.apply(graph());
        if (edited.components().size() > GraphJson.MAX_COMPONENTS) {
            // Its file could not be opened again.
            workspace
                    .messageProperty()
                    .set("A graph can have " + Counts.of(GraphJson.MAX_COMPONENTS, "component") + " at most.");
        } else if (!edited.equals(graph())) {
            workspace.edit(label, stale -> arrangement.settled(edited));
        }
    }

    /** Like {@link #edit}, and the canvas loses none of what is added or pushed aside from view. */
    public void insert(String label, UnaryOperator<Graph> edit) {
        Diagram before = diagram();
        edit(label, edit);
        afterInsertion.accept(before);
    }

    void afterInsertion(Consumer<Diagram> takesEarlierDiagram) {
        afterInsertion = takesEarlierDiagram;
    }

    Arrangement arrangement() {
        return arrangement;
    }

    /** Changes one component as one undo step, if it is still there. */
    public <C extends Component> void change(String label, String id, Class<C> type, Function<C, Component> change) {
        graph().find(id)
                .filter(type::isInstance)
                .ifPresent(component -> edit(label, graph -> graph.with(change.apply(type.cast(component)))));
    }

    public void flip(Arrow arrow) {
        edit("Flip arrow", arrow::flippedIn);
    }

    /** In the simple view, whole arrows go, and a parameter takes its arrows with it. */
    public void delete(String label) {
        edit(
                label,
                graph -> isSimple()
                        ? new CausalView(graph).without(selection(), selectedLinks())
                        : selectedLink()
                                .map(link -> Removal.link(graph, link))
                                .orElseGet(() -> Removal.components(graph, selection())));
    }

    /** The arrow of the simple view that the selection stands for. */
    public Optional<Arc> selectedArc() {
        return diagram().arcs().stream()
                .filter(arc -> selection().size() <= 1 && arc.arrow().isAmong(graph(), selection(), selectedLinks()))
                .findFirst();
    }

    /** Where the selected link or arrow can be taken hold of. */
    List<Position> selectedEnds() {
        return selectedArc()
                .map(arc -> List.of(arc.tail(), arc.head()))
                .or(() -> selectedLink().flatMap(diagram()::find).map(route -> List.of(route.tail(), route.head())))
                .orElse(List.of());
    }

    private Set<Link> selectedLinks() {
        return selectedLink().map(Set::of).orElse(Set.of());
    }

    /** Selects the coupling that speaks for an arrow, or its link if it goes straight into an operator. */
    public void select(CausalArrow arrow) {
        Link handle = arrow.handles().get(0);
        if (graph().get(handle.target()) instanceof Coupling) {
            select(Set.of(handle.target()));
        } else {
            select(handle);
        }
    }

    public void flip(CausalArrow arrow) {
        if (arrow.canFlip(graph())) {
            edit("Flip arrow", arrow::flippedIn);
        }
    }

    public Set<String> selection() {
        return workspace.selection();
    }

    /** The selected component, if there is exactly one. */
    public Optional<Component> selectedComponent() {
        return selection().size() == 1 ? graph().find(selection().iterator().next()) : Optional.empty();
    }

    /** A link can be selected only alone. */
    public Optional<Link> selectedLink() {
        return Optional.ofNullable(selectedLink);
    }

    public void select(Collection<String> ids) {
        selectedLink = null;
        workspace.select(ids);
        follow();
    }

    public void select(Link link) {
        workspace.select(Set.of());
        selectedLink = link;
        follow();
    }

    /** Lays the whole graph out afresh, in the background, as one undo step. */
    void tidy(Runnable afterwards) {
        GraphView tidied = arrangement.view();
        layOut(tidied, positions -> {
            edit(
                    "Tidy layout",
                    graph -> tidied == GraphView.SIMPLE
                            ? graph.withSimplePositions(positions)
                            : Moves.to(graph, positions));
            afterwards.run();
        });
    }

    private void follow() {
        boolean opened = opening != workspace.opening();
        if (opened) {
            opening = workspace.opening();
            foundPositions.clear();
        }
        if (opened
                || !arrangement.source().equals(workspace.graph())
                || arrangement.view() != workspace.document().view()) {
            selectedLink = selectedLink()
                    .filter(link -> !opened && link.existsIn(workspace.graph()))
                    .orElse(null);
            arrange();
        }
        if (!selection().isEmpty()) {
            selectedLink = null;
        }
        observers.forEach(Runnable::run);
    }

    private void arrange() {
        arrangement = Arrangement.of(workspace.graph(), workspace.document().view(), foundPositions);
        if (arrangement.awaitsLayout()) {
            layOut(GraphView.FULL, positions -> {
                foundPositions.putAll(positions);
                arrange();
                follow();
            });
        }
    }

    private void layOut(GraphView inView, Consumer<Map<String, Position>> onPositions) {
        Graph graph = arrangement.source();
        int begunAt = opening;
        Background.run(
                () -> AutoLayout.positionsFor(graph, inView),
                positions -> {
                    if (opening == begunAt) {
                        onPositions.accept(positions);
                    }
                },
                workspace.messageProperty()::set);
    }
}
