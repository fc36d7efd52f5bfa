package org.nmpcgraph.series.spelling;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param value the number, with a mark that could be either taken as the decimal mark
 * @param unit the sign or word beside it; empty for none
 */
public record WrittenNumber(double value, Mark mark, String unit) {
    /** Up to here both the digits and the power of ten are exact doubles, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST = 80;

    private static final Pattern DECORATED = Pattern.compile("(?<sign>[+-]?) ?"
            + "(?<currency>[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|JPY|CAD|AUD|CNY)? ?(?<lateSign>[+-]?)"
            + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?\\.?)(?:[eED](?<exponent>[+-]?\\d{1,3}))?(?<trailingMinus>-?)"
            + "(?<unit> ?[%‰\\p{Sc}]| ?°[CF]?| [\\p{L}][\\p{L}/²³]{0,7})?");
    private static final Pattern GROUPED = Pattern.compile(
            "([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d{2})+,\\d{3})(?:([.,])(\\d+))?");

    /** What the spelling shows about the decimal mark. */
    public enum Mark {
        NONE,
        POINT,
        COMMA,
        /** Like 14.847, which may also be 14847. */
        POINT_OR_THOUSANDS,
        /** Like 14,847. */
        COMMA_OR_THOUSANDS
    }

    /** Reads a trimmed cell; null if it holds no finite number. */
    public static @Nullable WrittenNumber parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        WrittenNumber number = plain(text);
        if (number == null) {
            number = decorated(text);
        }
        return number != null && Double.isFinite(number.value) ? number : null;
    }

    /** Whether the unit is a word. Unlike a sign, that may be a remark or a magnitude, as in "3 est" or "3 bn". */
    public static boolean isWord(String unit) {
        return !unit.isEmpty() && Character.isLetter(unit.charAt(0));
    }

    /** Digits with a sign, one mark and an exponent at most. Nearly every cell ends here, so it uses no pattern. */
    private static @Nullable WrittenNumber plain(String text) {
        int start = afterSign(text, 0);
        int markAt = afterDigits(text, start);
        char mark = markAt < text.length() ? text.charAt(markAt) : ' ';
        boolean marked = mark == '.' || mark == ',';
        int end = marked ? afterDigits(text, markAt + 1) : markAt;
        int decimals = marked ? end - markAt - 1 : 0;
        int digits = markAt - start + decimals;
        if (digits == 0 || (mark == ',' && decimals == 0) || !isEndOrExponent(text, end)) {
            return null;
        }
        boolean bare = end == text.length();
        double value = bare && digits <= EXACT_DIGITS
                ? signedDigits(text) / POWERS_OF_TEN[decimals]
                : NumberInput.parseDouble(text.replace(',', '.'), true);
        boolean mayBeThousands = bare && decimals == 3 && isLeadingGroup(text, start, markAt);
        // Adding zero turns -0 into 0.
        return new WrittenNumber(value + 0.0, markOf(mark, mayBeThousands), "");
    }

    private static Mark markOf(char mark, boolean mayBeThousands) {
        return switch (mark) {
            case '.' -> mayBeThousands ? Mark.POINT_OR_THOUSANDS : Mark.POINT;
            case ',' -> mayBeThousands ? Mark.COMMA_OR_THOUSANDS : Mark.COMMA;
            default -> Mark.NONE;
        };
    }

    private static boolean isLeadingGroup(String text, int start, int end) {
        return end > start && end - start <= 3 && text.charAt(start) != '0';
    }

    private static boolean isEndOrExponent(String text, int at) {
        if (at == text.length()) {
            return true;
        }
        int digitsAt = afterSign(text, at + 1);
        boolean exponent = text.charAt(at) == 'e' || text.charAt(at) == 'E';
        return exponent && digitsAt < text.length() && afterDigits(text, digitsAt) == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static double signedDigits(String text) {
        long digits = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= '0') {
                digits = 10 * digits + text.charAt(at) - '0';
            }
        }
        return (double) (text.charAt(0) == '-' ? -digits : digits);
    }

    private static @Nullable WrittenNumber decorated(String written) {
        if (written.equalsIgnoreCase("true") || written.equalsIgnoreCase("false")) {
            return new WrittenNumber(written.equalsIgnoreCase("true") ? 1 : 0, Mark.NONE, "");
        }
        String text = Typography.plain(written);
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = DECORATED.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        if (!parts.matches()) {
            return null;
        }
        String signs =
                (bracketed ? "-" : "") + parts.group("sign") + parts.group("lateSign") + parts.group("trailingMinus");
        String exponent = parts.group("exponent") == null ? "" : "e" + parts.group("exponent");
        WrittenNumber size = plain(parts.group("digits") + exponent);
        if (size == null) {
            size = grouped(parts.group("digits"), exponent);
        }
        if (size == null || signs.length() > 1) {
            return null;
        }
        String unit = Objects.toString(parts.group("unit"), "") + Objects.toString(parts.group("currency"), "");
        return new WrittenNumber(signs.equals("-") ? 0 - size.value : size.value, size.mark, unit.strip());
    }

    private static @Nullable WrittenNumber grouped(String digits, String exponent) {
        Matcher parts = GROUPED.matcher(digits);
        if (!parts.matches()) {
            return null;
        }
        String groupMark = parts.group(2) == null ? "," : parts.group(2);
        String decimalMark = parts.group(3);
        if (groupMark.equals(decimalMark)) {
            return null;
        }
        String whole = parts.group(1).replace(groupMark, "");
        double value = Double.parseDouble(whole + (decimalMark == null ? "" : "." + parts.group(4)) + exponent);
        if (".".equals(decimalMark) || groupMark.equals(",")) {
            return new WrittenNumber(value, Mark.POINT, "");
        }
        return new WrittenNumber(value, decimalMark != null || groupMark.equals(".") ? Mark.COMMA : Mark.NONE, "");
    }
}
