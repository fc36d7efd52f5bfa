package org.nmpcgraph.series.read.cells;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmpcgraph.series.spelling.Names;

/** The headers by which people call a time or a part of one. */
public enum TimeWord {
    DATE(
            "date dates yymmdd yyyymmdd ddmmyy mmddyy ddmmyyyy mmddyyyy yyyyddd datum fecha data datetime tarih timeperiod observationdate refdate 日期 日付 дата"),
    TIMESTAMP("timestamp unix unixtime epoch ts zeitstempel"),
    TIME("time zeit uhrzeit tiempo temps tempo tijd zaman 时间 時間 время"),
    YEAR("year years yr yyyy yy jahr annee an ano anno jaar yil 年 год"),
    QUARTER("quarter qtr quartal trimestre kwartaal ceyrek"),
    MONTH("month mnth mon mo mm monat mois mes mese maand ay 月"),
    WEEK("week wk yearweek yearwk yrwk yyyyww yw kalenderwoche kw woche semaine semana hafta"),
    DAY("day dy dd tag jour dia giorno dag gun 日"),
    DAY_OF_YEAR("doy dayofyear jday julianday juliandate yday ddd"),
    HOUR("hour hr hh stunde heure hora ora uur saat"),
    CLOCK("hhmm hhmmss hrmn hourminute hourmin he utc gmt tod timeofday"),
    MINUTE("minute min mm mn"),
    SECOND("second sec ss sekunde"),
    STEP("t step period periode tick elapsed days hours minutes seconds weeks months");

    /** What may surround a word without changing it, as in "ISO_WEEK" or "Month no". */
    private static final Pattern QUALIFIED =
            Pattern.compile("(?:iso|mmwr|epi|calendar)?(.{3,}?)(?:no|nr|num|number|ofyear|ofmonth)?");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> keys;

    TimeWord(String keys) {
        this.keys = Set.of(keys.split(" "));
    }

    /** Whether the header is this word, a unit in brackets apart. */
    public boolean is(String header) {
        String key = Names.key(Names.withoutUnit(header));
        Matcher qualified = QUALIFIED.matcher(key);
        return keys.contains(key) || (qualified.matches() && keys.contains(qualified.group(1)));
    }

    /** Whether the header has this word among others, like "time_s" or "MESS_DATUM". */
    public boolean isIn(String header) {
        return is(header) || Names.words(header).stream().anyMatch(keys::contains);
    }

    public static boolean isAny(String header) {
        return Stream.of(values()).anyMatch(word -> word != CLOCK && word.is(header));
    }

    public static boolean isAnyIn(String header) {
        return isAny(header) || Stream.of(DATE, TIMESTAMP, TIME, YEAR).anyMatch(word -> word.isIn(header));
    }
}
