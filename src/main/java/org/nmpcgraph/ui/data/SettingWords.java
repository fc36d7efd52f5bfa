package org.nmpcgraph.ui.data;

import java.util.Map;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.read.options.Setting;

/** What the import view calls the reading options and their values. */
final class SettingWords {
    private static final Map<String, String> VALUES = Map.ofEntries(
            Map.entry("pipe", "Vertical bar"),
            Map.entry("space", "Spaces"),
            Map.entry("columns", "A column a series"),
            Map.entry("across", "Times across"),
            Map.entry("long", "Time, series, value"),
            Map.entry("months", "Months across"),
            Map.entry("half", "Half year"),
            Map.entry("ignore", "Read the number"),
            Map.entry("dmy", "Day first"),
            Map.entry("mdy", "Month first"),
            Map.entry("ymd", "Year first"),
            Map.entry("keep", "Real values"),
            Map.entry("first", "Keep the first"),
            Map.entry("last", "Keep the last"),
            Map.entry("mean", "Take the mean"),
            Map.entry("sum", "Add them up"));

    private SettingWords() {}

    static String title(Setting setting) {
        return switch (setting) {
            case ENCODING -> "Encoding";
            case SHEET -> "Sheet";
            case SEPARATOR -> "Separator";
            case HEADER_LINE -> "Header";
            case LAYOUT -> "Layout";
            case TIME_COLUMN -> "Time";
            case SERIES_COLUMN -> "Series names";
            case RECORD_COLUMN -> "Records";
            case DATE_ORDER -> "Date order";
            case PERIOD -> "Period";
            case FIRST_YEAR -> "First year";
            case TIME_ZONE -> "Time zone";
            case DECIMAL -> "Decimal mark";
            case MISSING -> "Also missing";
            case SENTINELS -> "Codes like -999";
            case FLAGS -> "Flagged numbers";
            case UNREADABLE -> "Unreadable cells";
            case REPEATED_TIMES -> "Repeated times";
            case SKIP_COLUMNS -> "Leave out";
        };
    }

    static String value(Setting setting, String value) {
        if (setting == Setting.HEADER_LINE) {
            return value.equals("0") ? "No header" : "Line " + value;
        }
        if (setting == Setting.TIME_COLUMN && value.equals("none")) {
            return "Count the rows";
        }
        if (setting.choices().isEmpty()) {
            return setting == Setting.SHEET ? value : value.replace(",", ", ");
        }
        return VALUES.getOrDefault(value, Labels.capitalised(value));
    }

    /** An example for a setting that is typed; empty for one that is chosen from a menu. */
    static String prompt(Setting setting) {
        return switch (setting) {
            case MISSING -> "such as  -1; trace";
            case FIRST_YEAR -> "such as  1949";
            case TIME_ZONE -> "such as  Europe/Berlin";
            default -> "";
        };
    }

    /** What holds while the user has chosen nothing and the reader had nothing to guess. */
    static String unset(Setting setting) {
        return switch (setting) {
            case SKIP_COLUMNS -> "Nothing";
            case UNREADABLE, REPEATED_TIMES -> "Ask";
            default -> "Automatic";
        };
    }
}
