package org.nmpcgraph.series.read.time.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A way of writing times that shows only in a whole column. It is rewritten so that each cell stands on its own. */
public interface TimeNotation {
    /** Each is given what those before it have made of the column. */
    List<TimeNotation> ALL = List.of(
            new FootnotedTimes(),
            new IntervalStarts(),
            new DateOnceADay(),
            new PairedZones(),
            new SplitYears(),
            new PointMonths(),
            new ShortMonths(),
            new WeekNumbers(),
            new PackedDays(),
            new PackedClocks());

    /** A column of dates, times of day or years, with the sentences that tell what was assumed. */
    record Rewriting(TextColumn column, List<String> notices) {
        static Optional<Rewriting> of(TextColumn column, String notice) {
            return Optional.of(new Rewriting(column, List.of(notice)));
        }
    }

    /**
     * Empty unless the column is written this way. Columns are tried before the time is chosen, so this must decline
     * on a sample where it can. A cell that does not fit stays as it is, to be reported.
     */
    Optional<Rewriting> rewrite(TextColumn column, ReadOptions options);

    /** Empty if no notation fits. */
    static Optional<Rewriting> rewriteByAll(TextColumn column, ReadOptions options) {
        TextColumn current = column;
        List<String> notices = new ArrayList<>();
        for (TimeNotation notation : ALL) {
            Rewriting step = notation.rewrite(current, options).orElse(new Rewriting(current, List.of()));
            current = step.column;
            notices.addAll(step.notices);
        }
        return notices.isEmpty() ? Optional.empty() : Optional.of(new Rewriting(current, notices));
    }
}
