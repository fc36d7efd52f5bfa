package org.nmpcgraph.ui.data;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Column;

/**
 * One line of the Data tab.
 *
 * @param readers the parameters that are bound to the column
 * @param recipe how the column is derived, unless it is loaded
 */
record ColumnRow(ColumnSummary summary, List<Parameter> readers, Optional<DerivedColumn> recipe) {

    Column column() {
        return summary.column();
    }

    List<Parameter> drivers() {
        return readers.stream().filter(Parameter::isDriver).toList();
    }
}
