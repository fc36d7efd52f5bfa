package org.nmpcgraph.series;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Tables from text and back, for tests. */
public final class Tables {
    private Tables() {}

    public static Table of(String text) {
        return read(text, ReadOptions.AUTOMATIC).table();
    }

    /** Reads lines that are separated by a slash between spaces, with options given as in "layout=long flags=missing". */
    public static Reading readLines(String lines, String... options) {
        Map<String, String> settings = Stream.of(options)
                .filter(Objects::nonNull)
                .flatMap(several -> Stream.of(several.split(" ")))
                .map(option -> option.split("="))
                .collect(Collectors.toMap(option -> option[0], option -> option[1]));
        return read(lines.replace(" / ", "\n"), new ReadOptions(settings));
    }

    /** The table on one line, as {@link #readLines} takes it. */
    public static String lines(Reading reading) {
        return csv(reading.table()).strip().replace("\n", " / ");
    }

    /** The table's times with spaces between. */
    public static String times(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.time()::label)
                .collect(Collectors.joining(" "));
    }

    public static Reading read(String text, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Reading read(byte[] bytes, ReadOptions options) {
        try {
            Path file = Files.write(Files.createTempFile("table", ".csv"), bytes);
            try {
                return TableReader.read(file, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String csv(Table table) {
        StringWriter text = new StringWriter();
        TableCsv.write("time", table, text);
        return text.toString();
    }
}
