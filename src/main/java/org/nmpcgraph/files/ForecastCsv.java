package org.nmpcgraph.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A forecast as comma CSV: the time, then each parameter with the two ends of its band, for the rows after the origin. */
public final class ForecastCsv {
    private ForecastCsv() {}

    public static String text(Forecast forecast) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            List<String> header = new ArrayList<>(List.of("time"));
            for (Track track : forecast.tracks()) {
                String name = TableCsv.harmless(track.parameter().name());
                header.addAll(List.of(name, name + "_low", name + "_high"));
            }
            csv.writeRecord(header);
            for (int row = forecast.origin() + 1; row < forecast.time().size(); row++) {
                List<String> cells = new ArrayList<>(List.of(forecast.time().label(row)));
                for (Track track : forecast.tracks()) {
                    DoubleStream.of(track.value()[row], track.low()[row], track.high()[row])
                            .mapToObj(PlainNumber::format)
                            .forEach(cells::add);
                }
                csv.writeRecord(cells);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
