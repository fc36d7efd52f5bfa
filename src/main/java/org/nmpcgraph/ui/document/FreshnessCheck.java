package org.nmpcgraph.ui.document;

import org.jspecify.annotations.Nullable;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.series.Table;

/** Works out a document's {@link Freshness}. It goes through the data only when they or the model have changed. */
final class FreshnessCheck {
    private record Comparison(LastModel model, Table table, boolean matches) {}

    private @Nullable Comparison last;

    Freshness of(Document document) {
        LastModel model = document.model().orElse(null);
        if (model == null) {
            return Freshness.NO_MODEL;
        }
        if (!model.isFor(document.graph())) {
            return Freshness.GRAPH_CHANGED;
        }
        boolean sameHistory =
                document.data().table().map(table -> matches(model, table)).orElse(true);
        return sameHistory ? Freshness.CURRENT : Freshness.DATA_CHANGED;
    }

    private boolean matches(LastModel model, Table table) {
        if (last == null || !last.model().equals(model) || !last.table().equals(table)) {
            boolean matches = model.fingerprint()
                    .map(then -> then.equals(Fingerprint.of(model.model().graph(), table)))
                    .orElse(true);
            last = new Comparison(model, table, matches);
        }
        return last.matches();
    }
}
