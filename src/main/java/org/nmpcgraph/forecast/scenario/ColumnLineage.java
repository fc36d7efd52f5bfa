package org.nmpcgraph.forecast.scenario;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** Tells what a driver's column is computed from. */
record ColumnLineage(Graph graph, Table table) {

    /** Whether it is computed from time alone, and so is known for ever. */
    boolean isCalendar(Parameter driver) {
        return recipesBehind(driver).stream().anyMatch(recipe -> recipe.kind().isOfTime());
    }

    /** Whether it is computed from the other's column, directly or not. */
    boolean follows(Parameter driver, Parameter other) {
        return recipesBehind(driver).stream()
                .anyMatch(recipe -> Names.key(recipe.source()).equals(Names.key(other.columnName())));
    }

    /** Each recipe builds only on those before it. A column that the table gives is not computed. */
    private List<DerivedColumn> recipesBehind(Parameter driver) {
        List<DerivedColumn> behind = new ArrayList<>();
        String name = driver.columnName();
        for (int index = graph.derivedColumns().size() - 1; index >= 0; index--) {
            DerivedColumn recipe = graph.derivedColumns().get(index);
            if (Names.key(recipe.name()).equals(Names.key(name))
                    && table.column(recipe.name()).isEmpty()) {
                behind.add(recipe);
                name = recipe.source();
            }
        }
        return behind;
    }
}
