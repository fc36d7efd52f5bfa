package org.nmpcgraph.ui.data;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Says above the columns what the table cannot show: parameters with no column, and columns that failed to derive. */
final class BindingFaults extends VBox {
    private final Workspace workspace;

    BindingFaults(Workspace workspace) {
        this.workspace = workspace;
        workspace.documentProperty().subscribe(this::show);
    }

    private void show(Document document) {
        getChildren().clear();
        document.sample().map(table -> Bindings.of(document.graph(), table)).ifPresent(bindings -> {
            ofParameters(bindings).ifPresent(getChildren()::add);
            document.graph().derivedColumns().stream()
                    .flatMap(derived -> ofDerived(bindings, derived).stream())
                    .limit(1)
                    .forEach(getChildren()::add);
        });
    }

    private static Optional<Banner> ofParameters(Bindings bindings) {
        List<String> unbound = bindings.mismatches().stream()
                .filter(mismatch -> bindings.columnOf(mismatch.parameter().id()).isEmpty())
                .map(mismatch -> mismatch.parameter().name())
                .toList();
        if (unbound.isEmpty()) {
            return bindings.mismatches().stream().findFirst().map(mismatch -> Banner.warning(mismatch.message()));
        }
        return Optional.of(Banner.warning("No column yet for " + Names.listed(unbound)
                + ". Choose under Parameter below, or drag a column onto the parameter."
                + " If it was never measured, make it latent."));
    }

    private Optional<Banner> ofDerived(Bindings bindings, DerivedColumn derived) {
        return bindings.faultOfDerived(derived.name())
                .map(fault ->
                        Banner.warning(fault, new Action("Remove it", () -> DerivedMenu.remove(workspace, derived))));
    }
}
