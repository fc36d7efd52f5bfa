package org.nmpcgraph.picture.answer;

import java.util.function.BiFunction;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.spelling.Counts;

/** What a forecast comes to, and what a scenario changes. */
public final class TotalWords {
    private TotalWords() {}

    /** A scenario's difference from the baseline first, and then the next row and the total. */
    public static String of(Headline headline) {
        return headline.change().map(change -> ofChange(headline, change) + " ").orElse("") + ofForecast(headline);
    }

    /** The same in one sentence: for a scenario, its difference alone. */
    public static String leadOf(Headline headline) {
        return headline.change().map(change -> ofChange(headline, change)).orElseGet(() -> ofForecast(headline));
    }

    /** The next row and the total. */
    public static String ofForecast(Headline headline) {
        Total total = headline.total();
        Course course = total.course();
        String unit = headline.parameter().unit();
        String next = (headline.records() > 1 ? "Over all " + Counts.of(headline.records(), "record") + ", " : "")
                + Labels.inText(headline.parameter()) + " is forecast at " + Amounts.explained(headline.next(), unit)
                + " for " + AnswerWords.timeOf(course.time(), course.first());
        return total.last() == course.first()
                ? next + "."
                : next + ", and at " + over(headline, total.sum(), Amounts::of) + ".";
    }

    private static String ofChange(Headline headline, Estimate change) {
        String name = Labels.inText(headline.parameter());
        if (change.low() == 0 && change.high() == 0) {
            return "This scenario leaves " + name + " as it is.";
        }
        return "This scenario " + (change.value() < 0 ? "lowers " : "raises ") + name + " by "
                + over(headline, Amounts.sizeOf(change), Amounts::explained)
                + (change.holds(0) ? ", which the data cannot tell from no change." : ".");
    }

    /** A sum over the total's rows, or for a level its average. */
    private static String over(Headline headline, Estimate sum, BiFunction<Estimate, String, String> amount) {
        String unit = headline.parameter().unit();
        Total total = headline.total();
        if (!headline.isLevel()) {
            return amount.apply(sum, unit) + " in all " + during(total);
        }
        return amount.apply(sum.map(figure -> figure / total.rows()), unit) + " on average " + during(total)
                + (headline.addsUp() ? ", or " + Amounts.valueOf(sum, unit) + " summed over the rows" : "");
    }

    static String during(Total total) {
        return Amounts.during(total.course().time(), total.first(), total.last());
    }
}
