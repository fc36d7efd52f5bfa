package org.nmpcgraph.api;

import java.util.List;
import org.nmpcgraph.series.Table;

/** Columns of numbers over time. */
public final class NmpcData {
    final Table table;
    private final List<String> notices;

    NmpcData(Table table, List<String> notices) {
        this.table = table;
        this.notices = List.copyOf(notices);
    }

    /** What was guessed in reading the files, a sentence each. */
    public List<String> notices() {
        return notices;
    }
}
