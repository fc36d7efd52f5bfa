package org.nmpcgraph.series.read.time.notation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenTime;
import org.nmpcgraph.series.spelling.YearSpan;
import org.nmpcgraph.series.spelling.YearWeek;

/** Years that straddle the calendar's, such as 2001-02, 2006/2007 or 98/99, and spans such as 1990-94. */
final class SplitYears implements TimeNotation {
    private static final Pattern SHORT = Pattern.compile("(?:FY ?)?(\\d\\d)[-/](\\d\\d)");

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        boolean otherPeriod = options.get(Setting.PERIOD)
                .filter(period -> !period.equals("year"))
                .isPresent();
        TextColumn full = withCenturies(column, options);
        if (otherPeriod || !full.mostly(cell -> YearSpan.parse(cell) != null) || !spansYears(full)) {
            return Optional.empty();
        }
        TextColumn years = full.rewritten(cell -> {
            YearSpan span = YearSpan.parse(cell);
            return span == null ? null : Integer.toString(span.first());
        });
        return Rewriting.of(
                years,
                column.cite(0) + " is read as the year " + years.text(0) + ", in which it begins ("
                        + Setting.PERIOD.option() + ").");
    }

    /** Months and weeks would not all keep the same distance from their year. */
    private static boolean spansYears(TextColumn column) {
        List<String> cells = column.cells().distinct().toList();
        List<YearSpan> spans =
                cells.stream().map(YearSpan::parse).filter(Objects::nonNull).toList();
        if (cells.stream().noneMatch(cell -> WrittenTime.isDate(cell) || YearWeek.parse(cell) != null)) {
            return true;
        }
        boolean alike = spans.stream().map(YearSpan::length).distinct().count() == 1
                && cells.stream().noneMatch(cell -> YearSpan.parse(cell) == null && WrittenTime.isDate(cell));
        boolean allMonths = cells.stream().allMatch(WrittenTime::isDate);
        return alike && (!allMonths || (spans.size() > 1 && spans.get(0).length() == 1));
    }

    private static TextColumn withCenturies(TextColumn column, ReadOptions options) {
        // Hours, ages and depths are labelled 22-23 too.
        boolean announced = TimeWord.YEAR.isIn(column.name())
                || Names.key(column.name()).matches(".*(season|saison|winter|period).*|fy");
        if (!announced || !column.always(cell -> firstOfShort(cell) != Centuries.NONE)) {
            return column;
        }
        int[] years = Centuries.placed(
                column.cells().mapToInt(SplitYears::firstOfShort).toArray(), options);
        return column.withTexts(
                row -> years[row] == Centuries.NONE ? column.text(row) : years[row] + "/" + (years[row] + 1));
    }

    private static int firstOfShort(String cell) {
        Matcher parts = SHORT.matcher(cell);
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : Centuries.NONE;
        return first != Centuries.NONE && Integer.parseInt(parts.group(2)) == (first + 1) % 100
                ? first
                : Centuries.NONE;
    }
}
