package org.nmpcgraph.series.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A date's numbers and words without its punctuation.
 *
 * @param shape a letter a token: Y four digits, d three, n one or two, M a month's name, and Q, H and W the words for
 *     quarter, half year and week. "3 Jan 2020" is nMY, and "2020-Q1" is YQn.
 * @param numbers the values of the digits and month names, in order
 */
record DateTokens(String shape, List<Integer> numbers) {
    private static final String PUNCTUATION = " ,./:'-";
    private static final Set<String> QUARTER =
            Set.of("q", "qtr", "quarter", "quartal", "k", "kwartaal", "t", "trimestre");
    private static final Set<String> HALF = Set.of("h", "s", "half", "halbjahr");
    private static final Set<String> WEEK = Set.of("w", "wk", "week", "kw", "cw", "woche");
    private static final Set<String> FILLERS = Set.of(
            "m",
            "st",
            "nd",
            "rd",
            "th",
            "er",
            "of",
            "de",
            "at",
            "um",
            "年",
            "月",
            "日",
            "mon",
            "monday",
            "tue",
            "tues",
            "tuesday",
            "wed",
            "wednesday",
            "thu",
            "thurs",
            "thursday",
            "fri",
            "friday",
            "sat",
            "saturday",
            "sun",
            "sunday",
            "mo",
            "montag",
            "di",
            "dienstag",
            "mi",
            "mittwoch",
            "do",
            "donnerstag",
            "fr",
            "freitag",
            "sa",
            "samstag",
            "so",
            "sonntag");

    /** Null if the text has anything that no date has. */
    static @Nullable DateTokens of(String text) {
        StringBuilder shape = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            char first = text.charAt(start);
            int end = endOfToken(text, start);
            boolean understood = PUNCTUATION.indexOf(first) >= 0
                    || (Character.isDigit(first)
                            ? addDigits(text.substring(start, end), shape, numbers)
                            : addWord(text.substring(start, end), shape, numbers));
            if (!understood) {
                return null;
            }
            start = end;
        }
        return new DateTokens(shape.toString(), numbers);
    }

    int number(int index) {
        return numbers.get(index);
    }

    private static int endOfToken(String text, int start) {
        int end = start + 1;
        boolean digits = Character.isDigit(text.charAt(start));
        while (PUNCTUATION.indexOf(text.charAt(start)) < 0
                && end < text.length()
                && PUNCTUATION.indexOf(text.charAt(end)) < 0
                && Character.isDigit(text.charAt(end)) == digits) {
            end++;
        }
        return end;
    }

    private static boolean addDigits(String digits, StringBuilder shape, List<Integer> numbers) {
        if (digits.length() == 8) {
            return addDigits(digits.substring(0, 4), shape, numbers)
                    && addDigits(digits.substring(4, 6), shape, numbers)
                    && addDigits(digits.substring(6), shape, numbers);
        }
        if (digits.length() > 4) {
            return false;
        }
        shape.append("nndY".charAt(digits.length() - 1));
        return numbers.add(Integer.parseInt(digits));
    }

    private static boolean addWord(String word, StringBuilder shape, List<Integer> numbers) {
        String key = Names.key(word);
        int month = MonthNames.numberOf(key);
        if (month > 0) {
            shape.append('M');
            numbers.add(month);
        } else if (QUARTER.contains(key)) {
            shape.append('Q');
        } else if (HALF.contains(key)) {
            shape.append('H');
        } else if (WEEK.contains(key)) {
            shape.append('W');
        } else {
            return FILLERS.contains(key);
        }
        return true;
    }
}
