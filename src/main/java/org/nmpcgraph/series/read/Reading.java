package org.nmpcgraph.series.read;

import java.util.List;
import org.nmpcgraph.series.Table;

/** A table as it was understood, with sentences that say what was guessed or left out. */
public record Reading(Table table, List<String> notices) {
    public Reading {
        notices = List.copyOf(notices);
    }
}
