package org.nmpcgraph.series.read.layout;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PeriodLength;
import org.nmpcgraph.series.spelling.WrittenTime;
import org.nmpcgraph.series.spelling.YearSpan;

/** A table with years down the side and months or quarters across. It can be turned into one series. */
public final class MonthsAcross {
    private static final int MONTHS = 12;

    private final List<TextColumn> columns;
    private final TextColumn years;

    /** The columns of the months, each with the month in which it begins. */
    private final Map<TextColumn, Integer> months;

    private MonthsAcross(List<TextColumn> columns, TextColumn years, Map<TextColumn, Integer> months) {
        this.columns = columns;
        this.years = years;
        this.months = months;
    }

    /** The columns with a row for each month if the user asks for that; else as they are, with a notice if it could be done. */
    public static List<TextColumn> offer(List<TextColumn> columns, ReadingLog log) {
        Optional<MonthsAcross> table = columns.stream()
                .filter(column -> column.mostly(cell -> YearLabels.isYear(cell) || YearSpan.parse(cell) != null))
                .findFirst()
                .map(years -> new MonthsAcross(
                        columns, years, monthsAfter(columns.subList(columns.indexOf(years) + 1, columns.size()))))
                .filter(found -> !found.months.isEmpty());
        if (log.isChosen(Setting.LAYOUT, "months")) {
            return table.orElseThrow(
                            () -> new InputException("No column of years with months or quarters beside it was found ("
                                    + Setting.LAYOUT.option() + ")."))
                    .stacked(log);
        }
        if (table.isPresent() && log.chosen(Setting.LAYOUT).isEmpty()) {
            log.notice(
                    "Each part of the year is read as a yearly series. To make them one series, choose the layout with months across ("
                            + Setting.LAYOUT.option() + " months).");
        }
        return columns;
    }

    private static Map<TextColumn, Integer> monthsAfter(List<TextColumn> columns) {
        Map<TextColumn, Integer> months = new LinkedHashMap<>();
        boolean headless = columns.stream().noneMatch(TextColumn::named)
                && (columns.size() == MONTHS || columns.size() == MONTHS + 1);
        for (int at = 0; at < columns.size(); at++) {
            int month = headless ? at + 1 : monthOf(columns.get(at).name());
            if (month >= 1 && month <= MONTHS && !months.containsValue(month)) {
                months.put(columns.get(at), month);
            }
        }
        boolean quarters = Set.copyOf(months.values()).equals(Set.of(1, 4, 7, 10));
        return months.size() == MONTHS || quarters ? months : Map.of();
    }

    /** 0 if the name is none of Jan, 1, M01 and Q1. */
    private static int monthOf(String name) {
        WrittenTime time = WrittenTime.parse("1970 " + name, DateOrder.YMD);
        PeriodLength length = PeriodLength.of("1970 " + name);
        return time != null && (length == PeriodLength.MONTH || length == PeriodLength.QUARTER)
                ? LocalDate.ofEpochDay(time.millis() / WrittenTime.DAY).getMonthValue()
                : 0;
    }

    private List<TextColumn> stacked(ReadingLog log) {
        List<TextColumn> parts = List.copyOf(months.keySet());
        int[] starts = months.values().stream().mapToInt(month -> month).toArray();
        int count = parts.size();
        int[] rows = IntStream.range(0, years.size() * count)
                .map(cell -> cell / count)
                .toArray();
        TextColumn year = years.carriedDown().select(rows);
        List<TextColumn> stacked = new ArrayList<>();
        stacked.add(new TextColumn(
                "time",
                true,
                "",
                rows.length,
                cell -> monthIn(year.text(cell), starts[cell % count], starts[0]),
                year.places()));
        columns.stream()
                .limit(columns.indexOf(parts.get(0)))
                .filter(label -> !label.equals(years))
                .forEach(label -> stacked.add(label.select(rows)));
        stacked.add(new TextColumn(
                "value",
                true,
                parts.get(0).unit(),
                rows.length,
                cell -> parts.get(cell % count).text(rows[cell]),
                cell -> parts.get(cell % count).place(rows[cell])));
        List<String> leftOut = columns.stream()
                .skip(columns.indexOf(parts.get(0)))
                .filter(column -> !months.containsKey(column) && column.named())
                .map(TextColumn::name)
                .toList();
        if (!leftOut.isEmpty()) {
            log.notice("Columns that are no month are left out: " + Names.listed(leftOut) + ".");
        }
        if (starts[0] > 1) {
            log.notice("Each row is taken to begin in its year, and to end in the next.");
        }
        return stacked;
    }

    /** A financial or water year runs on into the next calendar year. */
    private static String monthIn(String label, int month, int firstMonth) {
        YearSpan span = YearSpan.parse(label);
        if (span == null && !YearLabels.isYear(label)) {
            return label + "?";
        }
        int year = span == null ? Integer.parseInt(YearLabels.bare(label)) : span.first();
        return YearMonth.of(month < firstMonth ? year + 1 : year, month)
                .atDay(1)
                .toString();
    }
}
