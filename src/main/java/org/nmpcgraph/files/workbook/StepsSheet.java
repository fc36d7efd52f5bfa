package org.nmpcgraph.files.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.Worksheet;
import org.nmpcgraph.files.equations.Builtin;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Rule;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.files.equations.run.Stage;
import org.nmpcgraph.model.simulation.Simulator;

/**
 * The fits on their way from row to row. Each line computes every equation once, and the next line's unknowns follow from its gaps. What no unknown acts on stands only in a stage's first line.
 */
final class StepsSheet {
    static final String NAME = "Steps";

    private static final int CHECK_COLUMN = 2;

    private final Listing listing;
    private final List<Stage> stages;
    private final Sweeps sweeps;
    private final List<Series> signals;
    private final List<String> titles = new ArrayList<>(List.of("time", "Stage", "Unsolved"));
    private final Map<String, Integer> columns = new HashMap<>();

    /** The unknowns, and all that they act on. */
    private final Set<String> moving = new HashSet<>();

    private final Set<String> memories = new HashSet<>();

    /** The first line of each stage, and lastly the line after all. */
    private final int[] firstLines;

    private final Map<Integer, Integer> stageOfRow = new HashMap<>();

    StepsSheet(Listing listing, List<Stage> stages, Sweeps sweeps) {
        this.listing = listing;
        this.stages = stages;
        this.sweeps = sweeps;
        signals = listing.signals();
        signals.forEach(signal -> addColumn(signal.name()));
        for (Fit fit : listing.fits()) {
            for (Unknown unknown : fit.unknowns()) {
                addColumn(unknown.name());
                titles.add(unknown.name() + " gap");
                moving.add(unknown.name());
                if (unknown.kind() == Unknown.Kind.MEMORY) {
                    memories.add(unknown.name());
                }
            }
            for (Equation equation : fit.equations()) {
                addColumn(equation.name());
                if (equation.formula().names().anyMatch(moving::contains)) {
                    moving.add(equation.name());
                }
            }
        }
        firstLines = new int[stages.size() + 1];
        firstLines[0] = 1;
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            firstLines[index + 1] =
                    firstLines[index] + sweeps.countAt(stage) + (stage.kind() == Stage.Kind.AT_ROW ? 1 : 0);
            stageOfRow.put(stage.row(), index);
        }
    }

    boolean fits(long mostCells) {
        return lines() < Worksheet.MAX_ROWS
                && titles.size() <= Worksheet.MAX_COLS
                && (long) lines() * titles.size() <= mostCells;
    }

    /** Where a fit's variable stands once it has reached a row. */
    Address at(String name, int row) {
        int stage = Objects.requireNonNull(stageOfRow.get(row));
        return cell(name, stage, firstLines[stage + 1] - 1);
    }

    /** The cells that say how large the gaps still were in each stage's last sweep, in spreads. */
    String checks() {
        return new Address(NAME, 1, CHECK_COLUMN).range(lines(), 1);
    }

    void write(Page page, Rule.Cells series) {
        page.begin(titles);
        Map<Integer, Function<Stage, Sweep>> ofFits = new HashMap<>();
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            int first = firstLines[index];
            page.text(first, 0, listing.time().label(stage.row()));
            page.text(
                    first,
                    1,
                    stage.kind() == Stage.Kind.AT_ROW
                            ? "at the row"
                            : Math.round(100 * stage.share()) + "% of the way");
            for (Series signal : signals) {
                double share = stage.shareOfRow(signal.between());
                page.put(
                        cell(signal.name(), index, first),
                        series.at(signal.name(), stage.row() - 1)
                                .times(1 - share)
                                .plus(share, series.at(signal.name(), stage.row())));
            }
            for (Fit fit : listing.fits()) {
                writeLines(
                        page,
                        fit,
                        index,
                        ofFits.computeIfAbsent(fit.number(), absent -> sweeps.of(fit))
                                .apply(stage));
            }
            writeCheck(page, index);
        }
    }

    private void writeLines(Page page, Fit fit, int index, Sweep sweep) {
        List<Unknown> unknowns = fit.unknowns();
        for (int line = firstLines[index]; line < firstLines[index + 1]; line++) {
            boolean sweeping = line < firstLines[index] + sweeps.countAt(stages.get(index));
            for (Equation equation : fit.equations()) {
                if (line == firstLines[index] || moving.contains(equation.name())) {
                    page.put(cell(equation.name(), index, line), placed(equation.formula(), index, line));
                }
            }
            for (int own = 0; own < unknowns.size(); own++) {
                Unknown unknown = unknowns.get(own);
                Address value = cell(unknown.name(), index, line);
                if (line == 1) {
                    page.put(value, Formula.of(unknown.atOrigin()));
                }
                boolean isSolved = sweeping && stages.get(index).gainOf(unknown) > 0;
                if (isSolved) {
                    page.put(
                            value.plus(0, 1),
                            targetOf(unknown, index, line)
                                    .within(unknown.range())
                                    .minus(value.near()));
                }
                if (line < lines()) {
                    page.put(value.plus(1, 0), isSolved ? moved(sweep, own, index, line) : value.near());
                }
            }
        }
    }

    private Formula targetOf(Unknown unknown, int index, int line) {
        Formula formula = placed(unknown.equation().formula(), index, line);
        return unknown.kind() == Unknown.Kind.STOCK
                ? baseOf(unknown.name(), index).plus(stages.get(index).step(), formula)
                : formula;
    }

    private Formula moved(Sweep sweep, int own, int index, int line) {
        IntFunction<Address> values = any -> cell(sweep.unknowns().get(any).name(), index, line);
        UnaryOperator<Address> gap = value -> value.plus(0, 1);
        Function<Address, Formula> change =
                now -> now.near().minus(now.plus(-1, 0).near());
        Address value = values.apply(own);
        Formula move = sweep.moveOf(own, other -> gap.apply(values.apply(other)).near());
        if (line > firstLines[index] && sweep.learns(own)) {
            move = move.times(sweep.stretchOf(own, change.apply(value), change.apply(gap.apply(value))));
        }
        return value.near().plus(move).within(sweep.unknowns().get(own).range());
    }

    private void writeCheck(Page page, int index) {
        int count = sweeps.countAt(stages.get(index));
        int line = firstLines[index] + count - 1;
        List<Formula> gaps = listing.fits().stream()
                .flatMap(fit -> fit.unknowns().stream())
                .map(unknown -> Formula.call(
                                Builtin.ABS,
                                cell(unknown.name(), index, line).plus(0, 1).near())
                        .times(Sweep.rounded(1 / unknown.spread())))
                .toList();
        if (count > 0) {
            page.put(new Address(NAME, line, CHECK_COLUMN), gaps.stream().reduce(Formula.Constant.ZERO, Formula::plus));
        }
    }

    private Formula placed(Formula formula, int index, int line) {
        return formula.reading(name -> name.equals(Formula.Name.STEP.text())
                ? Formula.of(stages.get(index).step())
                : memories.contains(name)
                        ? baseOf(name, index)
                        : cell(name, index, line).near());
    }

    /** What a state starts a stage from. At a row, that is still the second stage's. */
    private Formula baseOf(String name, int index) {
        Formula atStart = cell(name, index, firstLines[index]).near();
        return switch (stages.get(index).kind()) {
            case FIRST -> atStart;
            case SECOND -> baseOf(name, index - 1).plus(Simulator.CARRY, atStart.minus(baseOf(name, index - 1)));
            case AT_ROW -> baseOf(name, index - 1);
        };
    }

    private Address cell(String name, int index, int line) {
        return new Address(
                NAME,
                moving.contains(name) ? line : firstLines[index],
                Objects.requireNonNull(columns.get(name), name));
    }

    private int lines() {
        return firstLines[stages.size()] - 1;
    }

    private void addColumn(String name) {
        columns.put(name, titles.size());
        titles.add(name);
    }
}
