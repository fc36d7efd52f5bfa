package org.nmpcgraph.forecast.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.TimeLabels;

/** A driver's given values as text: on each line a time and a value, or a value alone for the next row. */
public final class ValueLines {
    private static final Pattern LINE =
            Pattern.compile("(?:(\\S+(?: \\d\\d:\\S+)?)\\s+)?([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");
    private static final int DIGITS = 10;

    private ValueLines() {}

    public static String write(GivenValues values) {
        return values.byTime().entrySet().stream()
                .map(entry -> entry.getKey() + "\t" + Numerals.rounded(entry.getValue(), DIGITS))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Reads the lines. A blank one gives its row no value.
     *
     * @param firstRow the row for a value alone on the first line
     * @throws InputException naming the line that cannot be read
     */
    public static GivenValues read(String text, TimeAxis time, int firstRow) {
        Map<String, Double> byTime = new LinkedHashMap<>();
        Set<Double> positions = new HashSet<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int index = 0; index < lines.size(); index++) {
            try {
                if (!lines.get(index).isEmpty()) {
                    add(lines.get(index), time, firstRow + index, byTime, positions);
                }
            } catch (InputException unreadable) {
                throw new InputException("Line " + (index + 1) + ": " + unreadable.getMessage(), unreadable);
            }
        }
        return new GivenValues(byTime);
    }

    private static void add(String line, TimeAxis time, int row, Map<String, Double> byTime, Set<Double> positions) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new InputException("It must end in a number with a decimal point, such as 12.5.");
        }
        if (parts.group(1) == null && row >= time.size()) {
            throw new InputException(
                    "The forecast ends before this row. Lengthen its horizon, or write the time as well.");
        }
        String label = parts.group(1) == null ? time.label(row) : parts.group(1).replace(' ', 'T');
        if (!positions.add(TimeLabels.positionOf(label, time.isCalendar()))) {
            throw new InputException("There is already a value for " + label + ".");
        }
        byTime.put(label, Double.valueOf(parts.group(2)));
    }
}
