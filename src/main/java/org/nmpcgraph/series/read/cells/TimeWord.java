package org.nmpcgraph.series.read.cells;

import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.series.spelling.Names;

/** The headers by which people call a time or a part of one. */
public enum TimeWord {
    DATE("date dates datum fecha data datetime tarih timeperiod observationdate refdate 日期 日付 дата"),
    TIMESTAMP("timestamp unix unixtime epoch ts zeitstempel"),
    TIME("time zeit uhrzeit tiempo temps tempo tijd zaman 时间 時間 время"),
    YEAR("year years yr yyyy yy jahr annee an ano anno jaar yil 年 год"),
    QUARTER("quarter qtr quartal trimestre kwartaal ceyrek"),
    MONTH("month mon mo mm monat mois mes mese maand ay 月"),
    WEEK("week wk kw woche semaine semana hafta"),
    DAY("day dy dd tag jour dia giorno dag gun 日"),
    DAY_OF_YEAR("doy dayofyear jday julianday yday"),
    HOUR("hour hr hh stunde heure hora ora uur saat"),
    MINUTE("minute min mm mn"),
    SECOND("second sec ss sekunde"),
    STEP("t step period periode tick elapsed days hours minutes seconds weeks months");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> keys;

    TimeWord(String keys) {
        this.keys = Set.of(keys.split(" "));
    }

    /** Whether the header is this word, a unit in brackets apart. */
    public boolean is(String header) {
        return keys.contains(Names.key(Names.withoutUnit(header)));
    }

    /** Whether the header has this word among others, like "time_s" or "MESS_DATUM". */
    public boolean isIn(String header) {
        return is(header)
                || Stream.of(header.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                        .anyMatch(word -> keys.contains(Names.key(word)));
    }

    public static boolean isAny(String header) {
        String key = Names.key(Names.withoutUnit(header));
        return Stream.of(values()).anyMatch(word -> word.keys.contains(key));
    }

    public static boolean isAnyIn(String header) {
        return isAny(header) || Stream.of(DATE, TIMESTAMP, TIME, YEAR).anyMatch(word -> word.isIn(header));
    }
}
