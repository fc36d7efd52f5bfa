package org.nmpcgraph.picture.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.CategoryEffects;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.evidence.EffectWords;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.picture.notation.Badge;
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

    /** A small table for each link that reads a category. */
    public static List<ResultTable> ofCategories(CalibratedModel calibrated) {
        return CategoryEffects.allOf(calibrated).stream().map(EffectsTable::of).toList();
    }

    private static ResultTable of(CategoryEffects category) {
        String output = Labels.withUnit(
                Labels.nameOf(category.output()),
                category.inPercent() ? "%" : category.output().unit());
        List<List<Cell>> rows = category.values().stream()
                .map(value -> Stream.concat(
                                Stream.of(Cell.of(value.name())), figuresOf(value.effect(), value.low(), value.high()))
                        .toList())
                .toList();
        return new ResultTable(
                output + " by " + Labels.nameOf(category.driver()),
                List.of(Heading.ofWords("Value"), HEADINGS.get(1), HEADINGS.get(2)),
                rows,
                "Each effect is counted from the average row. The ranges cover the doubt about the size of them all, and not about their order.");
    }

    private static List<Cell> rowOf(LinkEffect effect) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(effect.name())));
        row.addAll(effect.finding()
                .size()
                .map(size -> cellsOf(size, effect))
                .orElse(List.of(Cell.NONE, Cell.NONE, Cell.NONE)));
        row.add(Cell.of(effect.badge().title(), List.of(Badge.values()).indexOf(effect.badge()))
                .styled("finding", effect.badge().styleClass()));
        return row;
    }

    private static List<Cell> cellsOf(EffectSize size, LinkEffect effect) {
        if (effect.readsCategory()) {
            return List.of(Cell.NONE, Cell.NONE, Cell.of("by value, in its own table"));
        }
        return Stream.concat(
                        figuresOf(size.shown(size.value()), size.shown(size.low()), size.shown(size.high())),
                        Stream.of(Cell.of(new EffectWords(effect.model()).unitOf(effect.link(), size))))
                .toList();
    }

    private static Stream<Cell> figuresOf(double value, double low, double high) {
        double width = Math.max(high - low, 1e-4 * Math.abs(value));
        return Stream.of(
                Cell.of(Figures.within(width, value), value),
                Cell.of(Figures.within(width, low) + " to " + Figures.within(width, high), low));
    }
}
