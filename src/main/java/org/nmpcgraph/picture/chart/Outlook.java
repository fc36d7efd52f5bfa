package org.nmpcgraph.picture.chart;

import java.util.BitSet;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.TimeAxis;

/**
 * One parameter over time: the model's fit up to the origin, and its forecast after it. Each array has a value a row,
 * NaN for none.
 *
 * @param origin the last row whose measurements the forecast knows
 * @param extrapolated the rows at which a function is used beyond the data that it was learned from
 */
public record Outlook(
        Parameter parameter,
        TimeAxis time,
        int origin,
        double[] measured,
        double[] model,
        double[] low,
        double[] high,
        BitSet extrapolated) {

    public String title() {
        String remark =
                parameter.measured() ? parameter.unit() : (parameter.unit() + ", latent").replaceFirst("^, ", "");
        return remark.isEmpty() ? parameter.name() : parameter.name() + " (" + remark + ")";
    }

    /** The values at one row, a line each, under its time. */
    public String describe(int row) {
        StringBuilder text = new StringBuilder(time.label(row));
        if (Double.isFinite(measured[row])) {
            text.append("\nMeasured: ").append(withUnit(measured[row]));
        }
        if (Double.isFinite(model[row])) {
            text.append(row > origin ? "\nForecast: " : "\nFit: ").append(withUnit(model[row]));
        }
        if (row > origin && Double.isFinite(low[row])) {
            text.append("\n90% band: ")
                    .append(Figures.value(low[row]))
                    .append(" to ")
                    .append(withUnit(high[row]));
        }
        if (extrapolated.get(row)) {
            text.append("\nExtrapolated beyond what the model has seen");
        }
        return text.toString();
    }

    private String withUnit(double value) {
        return (Figures.value(value) + " " + parameter.unit()).strip();
    }
}
