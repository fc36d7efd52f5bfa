package org.nmpcgraph.graph;

/**
 * What the user says of an output's own patterns. With all three off, the output is what the paper's pure graph gives.
 *
 * @param level a trend and a wandering level
 * @param calendar a course over the year, month, week or day, or over a period that the data show
 * @param percent whether all influences act in percent, which is to say on the output's logarithm
 */
public record PatternChoices(Choice level, Choice calendar, Choice percent) {
    public static final PatternChoices AUTOMATIC = new PatternChoices(Choice.AUTO, Choice.AUTO, Choice.AUTO);
    public static final PatternChoices NONE = new PatternChoices(Choice.OFF, Choice.OFF, Choice.OFF);

    /** Who decides about one pattern. */
    public enum Choice {
        /** The evidence does. */
        AUTO,
        ON,
        OFF;

        /** Whether the pattern is there, in a fit that would otherwise have it or not. */
        public boolean overruling(boolean otherwise) {
            return this == AUTO ? otherwise : this == ON;
        }
    }

    public PatternChoices withLevel(Choice choice) {
        return new PatternChoices(choice, calendar, percent);
    }

    public PatternChoices withCalendar(Choice choice) {
        return new PatternChoices(level, choice, percent);
    }

    public PatternChoices withPercent(Choice choice) {
        return new PatternChoices(level, calendar, choice);
    }
}
