package org.nmpcgraph.series.spelling;

/** Undoes what word processors, web pages and East Asian keyboards do to digits and signs. */
final class Typography {
    private static final int FULL_WIDTH_OFFSET = '０' - '0';

    private Typography() {}

    /** Unicode normalisation would go too far: it turns a footnoted 12¹ into 121. */
    static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            letters[at] = plain(letters[at]);
        }
        return new String(letters);
    }

    private static char plain(char letter) {
        if (letter >= '！' && letter <= '～') {
            return (char) (letter - FULL_WIDTH_OFFSET);
        }
        return switch (letter) {
            case '−', '–', '—', '‐', '‑', '‒' -> '-';
            case '’' -> '\'';
            default -> Character.isSpaceChar(letter) ? ' ' : letter;
        };
    }
}
