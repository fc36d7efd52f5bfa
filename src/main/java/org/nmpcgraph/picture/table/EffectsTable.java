package org.nmpcgraph.picture.table;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.evidence.EffectWords;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;

/** Each link's effect with its range and its finding. */
public final class EffectsTable {
    private static final List<Heading> HEADINGS = List.of(
            Heading.ofWords("Link"),
            Heading.ofFigures("Estimate"),
            Heading.ofFigures("90% range"),
            Heading.ofWords("Unit"),
            Heading.ofWords("Finding"));

    private EffectsTable() {}

    /** A row for each effect, in their order. */
    public static ResultTable of(List<LinkEffect> effects) {
        return new ResultTable(
                "Effects",
                HEADINGS,
                effects.stream().map(EffectsTable::rowOf).toList(),
                "An estimate is what a lasting rise of the cause does to the output, through this link alone. A usual rise is one standard deviation.");
    }

    private static List<Cell> rowOf(LinkEffect effect) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(effect.name())));
        row.addAll(effect.finding()
                .size()
                .map(size -> cellsOf(size, effect))
                .orElse(List.of(Cell.NONE, Cell.NONE, Cell.NONE)));
        row.add(Cell.of(effect.badge().title(), effect.badge().ordinal())
                .styled("finding", effect.badge().styleClass()));
        return row;
    }

    private static List<Cell> cellsOf(EffectSize size, LinkEffect effect) {
        double value = size.shown(size.value());
        double low = size.shown(size.low());
        double high = size.shown(size.high());
        double width = Math.max(high - low, 1e-4 * Math.abs(value));
        return List.of(
                Cell.of(Figures.within(width, value), value),
                Cell.of(Figures.within(width, low) + " to " + Figures.within(width, high), low),
                Cell.of(new EffectWords(effect.model()).unitOf(effect.link(), size)));
    }
}
