package org.nmpcgraph.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named quantity. With an input it names that component's output; without one it is a driver.
 *
 * @param column the data column chosen for it, or null to go by its name
 * @param unit free text; empty for none
 * @param start a stock's value at the first row, or null to learn it
 */
public record Parameter(
        String id,
        String name,
        boolean measured,
        @Nullable String input,
        @Nullable String column,
        String unit,
        Range range,
        @Nullable Double start,
        Between between,
        PatternChoices patterns,
        @Nullable Position position,
        String note)
        implements Component {

    /** A measured, unbounded driver. */
    public static Parameter of(String id, String name) {
        return new Parameter(
                id,
                name,
                true,
                null,
                null,
                "",
                Range.UNBOUNDED,
                null,
                Between.LINEAR,
                PatternChoices.AUTOMATIC,
                null,
                "");
    }

    public boolean isDriver() {
        return input == null;
    }

    /** Whether the model is judged on this parameter: it is measured and explained by the graph. */
    public boolean isOutput() {
        return measured && input != null;
    }

    public String columnName() {
        return column == null ? name : column;
    }

    @Override
    public List<String> sources() {
        return input == null ? List.of() : List.of(input);
    }

    public Parameter withName(String newName) {
        return new Parameter(
                id, newName, measured, input, column, unit, range, start, between, patterns, position, note);
    }

    public Parameter withMeasured(boolean newMeasured) {
        return new Parameter(
                id, name, newMeasured, input, column, unit, range, start, between, patterns, position, note);
    }

    public Parameter withInput(@Nullable String newInput) {
        return new Parameter(
                id, name, measured, newInput, column, unit, range, start, between, patterns, position, note);
    }

    public Parameter withColumn(@Nullable String newColumn) {
        return new Parameter(
                id, name, measured, input, newColumn, unit, range, start, between, patterns, position, note);
    }

    public Parameter withUnit(String newUnit) {
        return new Parameter(
                id, name, measured, input, column, newUnit, range, start, between, patterns, position, note);
    }

    public Parameter withRange(Range newRange) {
        return new Parameter(
                id, name, measured, input, column, unit, newRange, start, between, patterns, position, note);
    }

    public Parameter withStart(@Nullable Double newStart) {
        return new Parameter(
                id, name, measured, input, column, unit, range, newStart, between, patterns, position, note);
    }

    public Parameter withBetween(Between newBetween) {
        return new Parameter(
                id, name, measured, input, column, unit, range, start, newBetween, patterns, position, note);
    }

    public Parameter withPatterns(PatternChoices newPatterns) {
        return new Parameter(
                id, name, measured, input, column, unit, range, start, between, newPatterns, position, note);
    }

    @Override
    public Parameter withPosition(@Nullable Position newPosition) {
        return new Parameter(
                id, name, measured, input, column, unit, range, start, between, patterns, newPosition, note);
    }

    @Override
    public Parameter withNote(String newNote) {
        return new Parameter(
                id, name, measured, input, column, unit, range, start, between, patterns, position, newNote);
    }
}
