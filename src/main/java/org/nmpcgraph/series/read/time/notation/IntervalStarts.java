package org.nmpcgraph.series.read.time.notation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenClock;
import org.nmpcgraph.series.spelling.WrittenInterval;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Intervals such as 00:00 - 01:00 or 2020-01-05 to 2020-01-11. Like any period, one stands at its start. */
final class IntervalStarts implements TimeNotation {
    /** A record has a summer and a winter offset at most. */
    private static final int MOST_OFFSETS = 2;

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.mostly(cell -> WrittenInterval.parse(cell) != null) || endsAreOffsets(column)) {
            return Optional.empty();
        }
        return Rewriting.of(
                column.rewritten(IntervalStarts::startOf),
                Names.quoted(column.name()) + " holds intervals. Each row stands at the start of its own.");
    }

    private static @Nullable String startOf(String cell) {
        WrittenInterval interval = WrittenInterval.parse(cell);
        return interval == null ? null : interval.start();
    }

    /** 13:00-05:00 is also a time five hours behind UTC, but then the ends recur, and do not begin the next row. */
    private static boolean endsAreOffsets(TextColumn column) {
        List<WrittenInterval> intervals = column.sample().stream()
                .map(WrittenInterval::parse)
                .filter(Objects::nonNull)
                .toList();
        boolean valid = column.mostly(cell -> WrittenTime.isDate(cell) || WrittenClock.parse(cell) != null);
        boolean chained = intervals.size() > 1
                && IntStream.range(1, intervals.size())
                        .allMatch(at -> intervals
                                .get(at)
                                .start()
                                .endsWith(intervals.get(at - 1).end()));
        long ends = intervals.stream().map(WrittenInterval::end).distinct().count();
        return valid && (!intervals.get(0).end().contains(":") || (ends <= MOST_OFFSETS && !chained));
    }
}
