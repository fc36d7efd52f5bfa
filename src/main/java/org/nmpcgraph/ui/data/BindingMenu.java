package org.nmpcgraph.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.UnusedNames;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** Shows and chooses the parameter that reads a column. */
final class BindingMenu {
    private BindingMenu() {}

    static MenuButton of(Workspace workspace, ColumnRow row) {
        String readers = row.readers().stream().map(Parameter::name).collect(Collectors.joining(", "));
        MenuButton menu = DataMenus.inCell(readers.isEmpty() ? "Not used" : readers, () -> items(workspace, row));
        menu.getStyleClass().add(readers.isEmpty() ? "unbound" : "bound");
        menu.setMaxWidth(Double.MAX_VALUE);
        menu.setAccessibleHelp("The parameter that reads " + row.column().name());
        return menu;
    }

    private static List<MenuItem> items(Workspace workspace, ColumnRow row) {
        List<MenuItem> items = new ArrayList<>();
        for (Parameter parameter : workspace.graph().parameters()) {
            if (parameter.measured()) {
                boolean bound = Ids.of(row.readers()).contains(parameter.id());
                items.add(DataMenus.choice(
                        parameter.name(),
                        bound,
                        () -> workspace.edit(
                                "Choose column", graph -> graph.with(rebound(parameter, row.column(), bound)))));
            }
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.add(new Action(
                        "New parameter",
                        () -> workspace.edit("Add parameter", graph -> withParameterFor(graph, row.column())))
                .menuItem());
        return items;
    }

    /** Choosing a parameter's own column again lets it go by its name once more. */
    private static Parameter rebound(Parameter parameter, Column column, boolean bound) {
        if (bound) {
            return parameter.withColumn(null);
        }
        Parameter chosen = parameter.withColumn(column.name().equals(parameter.name()) ? null : column.name());
        return parameter.unit().isEmpty() ? chosen.withUnit(column.unit()) : chosen;
    }

    private static Graph withParameterFor(Graph graph, Column column) {
        Parameter parameter = Parameter.of(Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, column.name()));
        return graph.with(rebound(parameter, column, false));
    }
}
