package org.nmpcgraph.series.read.time.notation;

import java.util.Optional;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Times with a mark after them, such as 2020-03* or 2019-20 (p). */
final class FootnotedTimes implements TimeNotation {
    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        return column.sample().stream().anyMatch(cell -> CellKind.withoutFootnote(cell) != null)
                ? Rewriting.of(column.rewritten(CellKind::withoutFootnote), "Marks after times are ignored.")
                : Optional.empty();
    }
}
