package org.nmpcgraph.ui.canvas.painting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.notation.Sparkline;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.NextStep;
import org.nmpcgraph.ui.document.Workspace;

/** Keeps the canvas's annotations up to date with the workspace. */
public final class Annotator {
    /** All that the sparklines depend on. */
    private record Series(
            Dataset data,
            String record,
            Map<String, double[]> fit,
            List<DerivedColumn> derived,
            List<Parameter> readers) {}

    private final Drawing drawing;
    private final Workspace workspace;
    private final ObjectProperty<Annotations> annotations = new SimpleObjectProperty<>(Annotations.NONE);
    private Map<String, Sparkline> sparklines = Map.of();
    private Optional<CalibratedModel> model = Optional.empty();
    private Annotations judged = Annotations.NONE;
    private @Nullable Series sketched;
    private @Nullable Worker<?> sketching;

    public Annotator(Drawing drawing) {
        this.drawing = drawing;
        workspace = drawing.workspace();
        drawing.observe(this::update);
        workspace.recordProperty().subscribe((before, after) -> update());
        workspace.fitProperty().subscribe(fit -> update());
    }

    public ObservableValue<Annotations> annotations() {
        return annotations;
    }

    private void update() {
        Graph graph = workspace.graph();
        List<Parameter> readers = graph.parameters().stream()
                .map(parameter ->
                        Parameter.of(parameter.id(), parameter.columnName()).withMeasured(parameter.measured()))
                .toList();
        Series series = new Series(
                workspace.document().data(),
                workspace.recordProperty().get(),
                workspace.fitProperty().get(),
                graph.derivedColumns(),
                readers);
        if (!series.equals(sketched)) {
            sketched = series;
            sketch(graph, series);
        }
        if (!model.equals(drawing.currentModel())) {
            model = drawing.currentModel();
            judged = model.map(Annotations::of).orElse(Annotations.NONE);
        }
        annotations.set(judged.with(problemBadges(), sparklines));
    }

    private void sketch(Graph graph, Series series) {
        if (sketching != null) {
            sketching.cancel();
        }
        if (series.data().table().isEmpty() && series.fit().isEmpty()) {
            sparklines = Map.of();
            return;
        }
        sketching = Background.run(
                () -> sparklinesOf(graph, series),
                result -> {
                    if (series.equals(sketched)) {
                        sparklines = result;
                        update();
                    }
                },
                workspace.messageProperty()::set);
    }

    /** A parameter shows its data if it has any, and otherwise the model's values. */
    private static Map<String, Sparkline> sparklinesOf(Graph graph, Series series) {
        Optional<Bindings> bindings = series.data()
                .table()
                .map(table -> Bindings.of(graph, Records.of(graph, table).oneLike(series.record())));
        Map<String, Sparkline> result = new HashMap<>();
        for (String id : Ids.of(graph.parameters())) {
            bindings.flatMap(bound -> bound.columnOf(id))
                    .flatMap(column -> Sparkline.of(column.values(), false))
                    .or(() -> Optional.ofNullable(series.fit().get(id)).flatMap(values -> Sparkline.of(values, true)))
                    .ifPresent(sparkline -> result.put(id, sparkline));
        }
        return result;
    }

    private Map<String, Badge> problemBadges() {
        Map<String, Badge> badges = new HashMap<>();
        for (Problem problem : workspace.problems()) {
            if (NextStep.isOne(problem)) {
                continue;
            }
            for (String id : problem.components()) {
                badges.merge(
                        id,
                        problem.isError() ? Badge.ERROR : Badge.WARNING,
                        (one, other) -> one == Badge.ERROR ? one : other);
            }
        }
        return badges;
    }
}
