package org.nmpcgraph.series.spelling;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import org.jspecify.annotations.Nullable;

/**
 * A day as a cell spells it. A half year, quarter, month or ISO week stands for its first day.
 *
 * @param dependsOnOrder whether another {@link DateOrder} might read it differently
 * @param twoDigitYear whether the century is assumed: 1950 to 2049
 */
record WrittenDate(LocalDate date, boolean dependsOnOrder, boolean twoDigitYear) {
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 50;

    static @Nullable WrittenDate parse(String text, DateOrder order) {
        DateTokens tokens = DateTokens.of(text);
        if (tokens == null) {
            return null;
        }
        // "Jan-20" is a spreadsheet's month, but "Jan 20" is a day with no year.
        if (tokens.shape().equals("Mn") && text.contains(" ") && !text.contains("'")) {
            return null;
        }
        try {
            LocalDate date = dateOf(tokens, order);
            boolean dependsOnOrder =
                    tokens.shape().equals("nnY") || tokens.shape().equals("nnn");
            return date == null
                    ? null
                    : new WrittenDate(date, dependsOnOrder, !tokens.shape().contains("Y"));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static @Nullable LocalDate dateOf(DateTokens tokens, DateOrder order) {
        return switch (tokens.shape()) {
            case "Ynn", "YMn" -> day(tokens, 0, 1, 2);
            case "nMY", "nMn" -> day(tokens, 2, 1, 0);
            case "MnY", "Mnn" -> day(tokens, 2, 0, 1);
            case "nnY", "nnn" ->
                switch (order) {
                    case DMY -> day(tokens, 2, 1, 0);
                    case MDY -> day(tokens, 2, 0, 1);
                    case YMD -> tokens.shape().equals("nnn") ? day(tokens, 0, 1, 2) : null;
                };
            case "Yd" -> LocalDate.ofYearDay(tokens.number(0), tokens.number(1));
            case "Yn", "YM" -> period(tokens, 0, 1);
            case "nY", "MY", "Mn" -> period(tokens, 1, 1);
            case "YQn", "YnQ" -> period(tokens, 0, 3);
            case "QnY", "nQY", "Qnn" -> period(tokens, 1, 3);
            case "nQn" -> period(tokens, tokens.number(0) > 4 ? 0 : 1, 3);
            case "YHn" -> period(tokens, 0, 6);
            case "HnY", "nHY" -> period(tokens, 1, 6);
            case "YWn" -> week(tokens.number(0), tokens.number(1), 1);
            case "YWnn" -> week(tokens.number(0), tokens.number(1), tokens.number(2));
            case "WnY", "nWY" -> week(tokens.number(1), tokens.number(0), 1);
            default -> null;
        };
    }

    private static LocalDate day(DateTokens tokens, int yearAt, int monthAt, int dayAt) {
        return LocalDate.of(year(tokens, yearAt), tokens.number(monthAt), tokens.number(dayAt));
    }

    private static LocalDate period(DateTokens tokens, int yearAt, int months) {
        return LocalDate.of(year(tokens, yearAt), (tokens.number(1 - yearAt) - 1) * months + 1, 1);
    }

    private static LocalDate week(int year, int week, int weekday) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        IsoFields.WEEK_OF_WEEK_BASED_YEAR
                .rangeRefinedBy(inFirstWeek)
                .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return inFirstWeek.with(DayOfWeek.of(weekday)).plusWeeks(week - 1L);
    }

    private static int year(DateTokens tokens, int at) {
        int year = tokens.number(at);
        if (tokens.shape().contains("Y")) {
            return year;
        }
        return year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }
}
