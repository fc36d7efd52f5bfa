package org.nmpcgraph.series.spelling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with a remark after it, such as 12.5*, 12.5E, 12.5 p or 12.5 (r).
 *
 * @param bare the cell without the flag: a number, or a marker for none as in ": c"
 */
public record FlaggedNumber(String bare, String flag) {
    private static final int LONGEST = 60;

    /** O, I and l are left out because they are mistyped digits. Eurostat strings its letters together. */
    private static final Pattern PATTERN =
            Pattern.compile("(?<bare>[^\\p{L}]*?[^\\p{L} ](?: \\p{L}{1,8})??) ?(?<flag>[*#†‡§^~!?+¹²³⁴⁵⁶⁷⁸⁹]+"
                    + "|\\([\\p{L}*]{1,5}\\.?\\)|(?<= )\\(\\d\\)|\\[\\w[\\w ]{0,9}]|(?<= )[1-9]\\)|[A-HJ-NP-Za-hjkmnp-z]"
                    + "|(?<= )(?:(?!bn|fr|cu|sec|pc|pcs|rps|pp)[bcdefnprsuz]{2,3}|(?i:est|prov|rev|prel)\\.?))");

    /** Null if the cell is anything else. */
    public static @Nullable FlaggedNumber parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher parts = PATTERN.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String bare = parts.group("bare");
        return WrittenNumber.parse(bare) != null || MissingMarkers.contains(bare)
                ? new FlaggedNumber(bare, parts.group("flag"))
                : null;
    }

    /** Whether it could as well be a name, such as well 12B, or a format such as 14n. */
    public boolean mayBeLabel() {
        return WrittenNumber.parse(bare) == null
                || (WrittenNumber.isWord(flag) && bare.chars().allMatch(Character::isDigit));
    }

    /** Whether the flag could as well multiply the number. */
    public boolean mayBeMagnitude() {
        return flag.matches("[kKmMBGT]");
    }
}
