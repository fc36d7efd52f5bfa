package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options for reading data files, one for each {@link Setting}. Every command that takes DATA mixes them in. */
@Command(footer = "%nA reading option holds for every data file, or for one if written as in: --decimal rain.csv=comma")
@SuppressWarnings("NullAway.Init")
final class DataOptions {
    /** After the command's own options in the help text. */
    private static final int HELP_POSITION = 1000;

    private CommandSpec command;

    @Option(
            names = "--record",
            paramLabel = "NAME",
            description = "Take only this one of a long table's records.",
            order = HELP_POSITION)
    private @Nullable String record;

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec mixee) {
        command = mixee;
        for (Setting setting : Setting.values()) {
            String choices = setting.choices().isEmpty() ? "" : ": " + String.join(", ", setting.choices());
            mixee.addOption(OptionSpec.builder(setting.option())
                    .type(String[].class)
                    .paramLabel("VALUE")
                    .description(describe(setting) + choices + ".")
                    .order(HELP_POSITION)
                    .build());
        }
    }

    /** Reads the files and joins them on time. Whatever was guessed goes to standard error. */
    Table read(List<Path> files, SavedReadings saved) {
        return join(sources(files, saved));
    }

    /** The options that were given overrule the saved ones. */
    List<DataSource> sources(List<Path> files, SavedReadings saved) {
        return saved.read(files, file -> optionsFor(file, files));
    }

    Table join(List<DataSource> sources) {
        Table table = DataSource.join(sources, this::say);
        return record == null ? table : table.records().named(record);
    }

    /** Like {@link #read}, but a chosen record keeps its name. */
    Table readNamed(List<Path> files, SavedReadings saved) {
        return narrowed(DataSource.join(sources(files, saved), this::say));
    }

    Table narrowed(Table table) {
        return record == null ? table : table.records().alone(record);
    }

    private void say(String notice) {
        command.commandLine().getErr().println(notice);
    }

    private ReadOptions optionsFor(Path file, List<Path> files) {
        ReadOptions options = ReadOptions.AUTOMATIC;
        for (Setting setting : Setting.values()) {
            String[] given = command.findOption(setting.option()).getValue();
            if (given == null) {
                continue;
            }
            Stream<String> forAll = Stream.of(given)
                    .filter(value ->
                            files.stream().allMatch(any -> valueFor(any, value).isEmpty()));
            Stream<String> forThis = Stream.of(given).flatMap(value -> valueFor(file, value).stream());
            try {
                for (String value : Stream.concat(forAll, forThis).toList()) {
                    options = options.with(setting, value);
                }
            } catch (InputException wrong) {
                throw new ParameterException(command.commandLine(), wrong.getMessage(), wrong);
            }
        }
        return options;
    }

    /** The VALUE of FILE=VALUE, if FILE is this file's path as given, or its name. */
    private static Optional<String> valueFor(Path file, String given) {
        return Stream.of(file + "=", TableReader.nameOf(file) + "=")
                .filter(given::startsWith)
                .map(prefix -> given.substring(prefix.length()))
                .findFirst();
    }

    private static String describe(Setting setting) {
        return switch (setting) {
            case ENCODING -> "The text's encoding, such as UTF-8 or windows-1250";
            case SHEET -> "The workbook's sheet, by name or number";
            case SEPARATOR -> "What separates cells";
            case HEADER_LINE -> "The line with the column names, or 0 for none";
            case LAYOUT -> "A column a series, times across, a row a time and series, or years down and months across";
            case TIME_COLUMN -> "The time's columns, by name or number, with commas between; none counts rows";
            case SERIES_COLUMN -> "The columns that name the series in the layouts across and long";
            case RECORD_COLUMN -> "The column that names the records of one system, such as stores or runs";
            case DATE_ORDER -> "The order of day, month and year";
            case PERIOD ->
                "The rows to read where years, quarters and months are mixed, what 2022-01 counts, or the step of undated rows";
            case FIRST_YEAR ->
                "The year in which the data begin, where rows are undated, or dates have no year or only two digits";
            case TIME_ZONE -> "The zone of times that name none, such as Europe/Berlin; they are converted to UTC";
            case DECIMAL -> "The decimal mark";
            case MISSING -> "More markers for a missing value, with semicolons between";
            case SENTINELS -> "What to make of codes such as -999";
            case FLAGS -> "What to make of flags after numbers, as in 12.5* or 12.5 p";
            case UNREADABLE -> "What to make of cells that are no number or time";
            case REPEATED_TIMES -> "What to make of different values at one time";
            case SKIP_COLUMNS -> "Columns to leave out, by name or number, with commas between";
        };
    }
}
