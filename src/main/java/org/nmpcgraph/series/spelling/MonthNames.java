package org.nmpcgraph.series.spelling;

import java.util.List;

/** The names of the months in English, German, French, Spanish, Italian, Portuguese, Dutch and Turkish. */
public final class MonthNames {
    private static final int SHORTEST_ABBREVIATION = 3;

    private static final List<String> NAMES = List.of(
            " january januar janner janvier enero gennaio janeiro januari ocak",
            " february februar fevrier febrero febbraio fevereiro februari subat",
            " march marz maerz mrz mars marzo marco maart mrt mart",
            " april avril abril aprile nisan",
            " may mai mayo maggio maio mei mayis",
            " june juni juin junio giugno junho haziran",
            " july juli juillet julio luglio julho temmuz",
            " august aout agosto augustus agustos",
            " september septembre septiembre settembre setembro eylul",
            " october oktober octobre octubre ottobre outubro ekim",
            " november novembre noviembre novembro kasim",
            " december dezember decembre diciembre dicembre dezembro aralik");

    private MonthNames() {}

    /** The month from 1 to 12 that the word names or abbreviates, else 0. */
    public static int numberOf(String word) {
        String key = Names.key(word);
        int found = 0;
        for (int month = 1; month <= NAMES.size() && key.length() >= SHORTEST_ABBREVIATION; month++) {
            if (NAMES.get(month - 1).contains(" " + key)) {
                if (found != 0) {
                    return 0;
                }
                found = month;
            }
        }
        return found;
    }
}
