package org.nmpcgraph.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.HistoryJson;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

class LocalClockTest {
    private static final String[] SPRING = {"2023-03-26T00:00+01:00", "2023-03-26T01:00+01:00", "2023-03-26T03:00+02:00"
    };

    @TempDir
    Path folder;

    @Test
    void rowsKeepTheirOffsetsWhileLabelsStayInUtc() throws IOException {
        TimeAxis time = stamped(SPRING[2], SPRING[0], SPRING[1]).time();
        assertThat(shown(time)).containsExactly("2023-03-26T00:00", "2023-03-26T01:00", "2023-03-26T03:00");
        assertThat(shown(time.slice(2, 3))).containsExactly("2023-03-26T03:00");
        assertThat(time.label(0)).isEqualTo("2023-03-25T23:00Z");
    }

    @Test
    void aZoneColumnOrANamedZoneGivesTheClockToo() throws IOException {
        Table column = read("time,tz,load\n2023-03-12 01:00,EST,1\n2023-03-12 03:00,EDT,2\n", ReadOptions.AUTOMATIC);
        Table named = read(
                "time,load\n2023-03-12 01:00,1\n2023-03-12 03:00,2\n",
                ReadOptions.AUTOMATIC.with(Setting.TIME_ZONE, "America/New_York"));
        assertThat(shown(column.time())).containsExactly("2023-03-12T01:00", "2023-03-12T03:00");
        assertThat(named.time()).isEqualTo(column.time());
    }

    @Test
    void appendedRowsFollowTheSummerTimeThatTheOffsetsShow() throws IOException {
        assertThat(shown(stamped(SPRING).time().extendedBy(24 * 230)))
                .filteredOn("2023-10-29T02:00"::equals)
                .hasSize(2);
    }

    @Test
    void appendedRowsOtherwiseKeepTheLastOffset() throws IOException {
        assertThat(shown(stamped(SPRING[0], SPRING[1]).time().extendedBy(1))).endsWith("2023-03-26T02:00");
    }

    @Test
    void aJoinedFileInPlainUtcTakesTheOthersClock() throws IOException {
        Table future = stamped("2023-03-26T02:00Z", "2023-12-01T02:00Z");
        assertThat(shown(joined(future, stamped(SPRING)))).endsWith("2023-03-26T04:00", "2023-12-01T03:00");
    }

    @Test
    void aWinterInGreenwichIsNotTakenForPlainUtc() throws IOException {
        Table winter = stamped("2023-03-01T12:00+00:00", "2023-03-02T12:00+00:00");
        Table summer = stamped("2023-05-01T12:00+01:00", "2023-05-02T12:00+01:00");
        assertThat(shown(joined(winter, summer))).allMatch(time -> time.endsWith("T12:00"));
    }

    @Test
    void wavesAndWeekdaysFollowTheLocalClock() throws IOException {
        TimeAxis time = stamped(SPRING).time();
        assertThat(derived(DerivedColumn.Kind.WEEKDAY, 0, time)).containsOnly(7);
        assertThat(derived(DerivedColumn.Kind.DAILY_WAVE, 3, time)[2]).isCloseTo(1, within(1e-9));
    }

    @Test
    void aModelFileKeepsTheClockOfItsHistory() throws IOException {
        Table table = stamped(SPRING);
        String json = JsonWriter.write(HistoryJson.write(new Graph("", List.of()), table));
        assertThat(shown(HistoryJson.read(JsonReader.parse(json, "model")).time()))
                .isEqualTo(shown(table.time()));
    }

    private static double[] derived(DerivedColumn.Kind kind, int peak, TimeAxis time) {
        return Derivation.compute(new DerivedColumn("", kind, "", 0, peak), new Column("", "", new double[0]), time)
                .values();
    }

    private static TimeAxis joined(Table... tables) {
        return TableJoin.of(
                        Stream.of(tables)
                                .map(table -> new TableJoin.Part("file", table))
                                .toList(),
                        notice -> {})
                .time();
    }

    private static List<String> shown(TimeAxis time) {
        return IntStream.range(0, time.size())
                .mapToObj(row -> LocalDateTime.of(1970, 1, 1, 0, 0)
                        .plusMinutes(Math.round(24 * 60 * time.onTheLocalClock(row)))
                        .toString())
                .toList();
    }

    private Table stamped(String... times) throws IOException {
        return read("time,load\n" + String.join(",1\n", times) + ",1\n", ReadOptions.AUTOMATIC);
    }

    private Table read(String text, ReadOptions options) throws IOException {
        return TableReader.read(Files.writeString(folder.resolve("load.csv"), text), options)
                .table();
    }
}
