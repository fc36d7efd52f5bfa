package org.nmpcgraph.series;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nmpcgraph.files.TableCsv;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Tables from text and back, for tests. */
public final class Tables {
    private Tables() {}

    public static Table of(String text) {
        return read(text, ReadOptions.AUTOMATIC).table();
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
