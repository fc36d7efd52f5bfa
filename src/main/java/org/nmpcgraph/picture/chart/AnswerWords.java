package org.nmpcgraph.picture.chart;

import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.series.TimeAxis;

/** A forecast's answers in short sentences, the same in the window, the report and the command line. */
public final class AnswerWords {
    public static final String NO_TOTAL = "The records share no time that is forecast, so they have no total.";

    private AnswerWords() {}

    /** Such as "The chance that Level goes below 11.2 m by Dec 2030 is 35%, likely first around Jul 2030." */
    public static String of(Risk risk, Forecast forecast) {
        String first = risk.likelyFirstRow().isEmpty()
                ? ""
                : ", likely first around "
                        + timeOf(forecast, risk.likelyFirstRow().getAsInt());
        return "The chance that " + Labels.inText(risk.parameter()) + " goes " + limitOf(risk) + " by "
                + timeOf(forecast, forecast.time().size() - 1) + " is " + chance(risk.atLeastOnce()) + first + ".";
    }

    /** The change that reaches the goal, or how near one gets, and whether that lies beyond the data. */
    public static String of(GoalAnswer answer) {
        Parameter parameter = answer.track().parameter();
        String goal = withUnit(answer.goal().value(), parameter);
        String when = " at " + timeOf(answer.forecast(), answer.row());
        String outcome = answer.reached()
                ? Labels.inText(parameter) + " reaches " + goal + " (" + bandAt(answer.track(), answer.row()) + ")"
                        + when + " with " + changeOf(answer) + "."
                : goal + " is out of reach" + when + ". " + Labels.inText(parameter) + " comes nearest with "
                        + changeOf(answer) + ": " + valueAt(answer.track(), answer.row()) + ".";
        return outcome + (answer.beyondTheData() ? " This is beyond the data." : "");
    }

    /** Such as "below 11.2 m". */
    public static String limitOf(Risk risk) {
        return risk.threshold().side().word() + " " + withUnit(risk.threshold().value(), risk.parameter());
    }

    /** In whole percent, and never certain. */
    public static String chance(double probability) {
        return probability < 0.01 ? "under 1%" : probability > 0.99 ? "over 99%" : Math.round(100 * probability) + "%";
    }

    /** A row's time as the data write it, such as "2009 Q3". */
    public static String timeOf(TimeAxis time, int row) {
        return CalendarPeriod.labelOf(time, row);
    }

    private static String timeOf(Forecast forecast, int row) {
        return timeOf(forecast.time(), row);
    }

    private static String changeOf(GoalAnswer answer) {
        boolean scales = answer.goal().means() == Goal.Means.SCALING;
        double change = scales ? 100 * (answer.amount() - 1) : answer.amount();
        String size = scales
                ? Numerals.rounded(Math.abs(change), 3) + "%"
                : (Numerals.rounded(Math.abs(change), 3) + " " + answer.driver().unit()).strip();
        return Labels.inText(answer.driver()) + (change == 0 ? " unchanged" : (change > 0 ? " up " : " down ") + size);
    }

    private static String valueAt(Track track, int row) {
        return withUnit(rounded(track.value(), track, row), track.parameter()) + " (" + bandAt(track, row) + ")";
    }

    private static String bandAt(Track track, int row) {
        return "90% band " + Figures.value(rounded(track.low(), track, row)) + " to "
                + Figures.value(rounded(track.high(), track, row));
    }

    /** To the second digit of the band's width, beyond which digits say nothing. */
    private static double rounded(double[] values, Track track, int row) {
        double step = Math.pow(10, Math.floor(Math.log10(track.high()[row] - track.low()[row])) - 1);
        return step > 0 ? Math.rint(values[row] / step) * step : values[row];
    }

    static String withUnit(double value, Parameter parameter) {
        return (Figures.value(value) + " " + parameter.unit()).strip();
    }
}
