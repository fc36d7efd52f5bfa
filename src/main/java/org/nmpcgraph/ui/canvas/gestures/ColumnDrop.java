package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import java.util.Set;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.UnusedNames;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.Adding;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;

/** Takes a dragged data column: on a parameter it binds the column, and anywhere else it makes a parameter of it. */
public record ColumnDrop(CanvasView view) {

    public void install() {
        view.setOnDragOver(event -> {
            if (ColumnDrag.isOn(event.getDragboard()) && !view.drawing().isAwaitingLayout()) {
                event.acceptTransferModes(TransferMode.COPY);
                view.show(feedbackAt(pointOf(event)));
                event.consume();
            }
        });
        view.setOnDragExited(event -> view.end());
        view.setOnDragDropped(event -> ColumnDrag.read(event.getDragboard()).ifPresent(column -> {
            view.end();
            drop(column, pointOf(event));
            event.setDropCompleted(true);
            event.consume();
        }));
    }

    private Feedback feedbackAt(Position point) {
        Optional<Parameter> under = parameterAt(point);
        String words = under.map(parameter -> "Read " + Labels.nameOf(parameter) + " from this column")
                .orElse("Make a parameter of this column");
        return Feedback.NONE
                .emphasising(under.map(parameter -> Set.of(parameter.id())).orElse(Set.of()))
                .hinting(new Feedback.Hint(words, point, false));
    }

    public void drop(ColumnDrag column, Position point) {
        Graph graph = view.drawing().graph();
        Optional<Parameter> under = parameterAt(point);
        if (under.isPresent()) {
            view.drawing().edit("Choose column", current -> current.with(bound(under.get(), column)));
            view.drawing().select(Set.of(under.get().id()));
        } else {
            Parameter parameter = Parameter.of(
                            Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, column.name()))
                    .withPosition(Snap.onGrid(point));
            new Adding(view).commit(bound(parameter, column), Optional.empty());
        }
    }

    /** The column is named outright, so that renaming the parameter does not lose it. */
    private static Parameter bound(Parameter parameter, ColumnDrag column) {
        return parameter
                .withMeasured(true)
                .withColumn(column.name())
                .withUnit(parameter.unit().isEmpty() ? column.unit() : parameter.unit());
    }

    private Optional<Parameter> parameterAt(Position point) {
        return view.diagram()
                .figureAt(point, 0)
                .map(Figure::component)
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast);
    }

    private Position pointOf(DragEvent event) {
        return view.viewport().toGraph(new Position(event.getX(), event.getY()));
    }
}
