package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.evidence.CategoryEffects;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Periods;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.calendar.Holidays;

/** Categories, holidays and lists of events, from the file to the forecast. */
class OccasionCommandsTest {
    private static final LocalDate FIRST = LocalDate.of(2021, 1, 1);
    private static final Map<String, Integer> EFFECTS = Map.of("radio", 60, "flyer", 20, "", 0);

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    @Test
    void eachValueOfACategoryGetsItsEffectWhicheverWayTheArrowPointsAndANewOneGetsNone() throws IOException {
        List<String> kinds = List.of("radio", "flyer", "");
        Stream<String> past = IntStream.range(0, 150).mapToObj(day -> {
            String kind = kinds.get(random.nextInt(3));
            return FIRST.plusDays(day) + "," + kind + "," + (100 + EFFECTS.get(kind) + 3 * random.nextGaussian());
        });
        Path history = write("history.csv", "date,kind,units", past);
        Path future = write(
                "future.csv",
                "date,kind",
                Stream.of(
                        FIRST.plusDays(150) + ",Radio",
                        FIRST.plusDays(151) + ",flyer",
                        FIRST.plusDays(152) + ",blimp"));

        CliRun calibration = calibrate(
                new Sketch()
                        .driver("kind")
                        .follows("pull", "kind")
                        .falling()
                        .measured("units", "pull")
                        .graph(),
                history);
        CliRun forecast = CliRun.of("predict", model(), history, future);

        assertThat(calibration.out())
                .contains("The data support this graph", "By “kind”, “units” differs from its average: radio +");
        assertThat(CategoryEffects.allOf(ModelFile.read(model())).get(0).values())
                .extracting(CategoryEffects.Value::name)
                .containsExactly("radio", "flyer", TextSeries.NOTHING);
        CategoryEffects.Value flyer =
                CategoryEffects.allOf(ModelFile.read(model())).get(0).values().get(1);
        // The mean of 50 rows with noise of 3, less that of all 150, has a standard error of 0.35.
        assertThat(flyer.high() - flyer.low()).isBetween(3 * 0.35, 6 * 0.35);
        assertThat(valuesOf(forecast)).containsExactly(new double[] {160, 120, 126}, within(6.0));
        assertThat(forecast.err()).contains("never seen, and that get no effect: “blimp”");
    }

    @Test
    void aUselessCategoryWithManyValuesIsNeitherSupportedNorDrafted() throws IOException {
        Path history = write(
                "history.csv",
                "date,clerk,units",
                IntStream.range(0, 200)
                        .mapToObj(day -> FIRST.plusDays(day) + ",clerk " + (char) ('a' + random.nextInt(20)) + ","
                                + random.nextGaussian()));

        calibrate(
                new Sketch()
                        .driver("clerk")
                        .follows("pull", "clerk")
                        .measured("units", "pull")
                        .graph(),
                history);

        assertThat(ModelFile.read(model()).assessment().links().get(0).finding())
                .isEqualTo(Finding.FLAT);
        assertThat(CliRun.of("draft", history, "--predict", "units", "--out", folder.resolve("draft.json"))
                        .out())
                .startsWith("No other column helps");
    }

    @Test
    void holidaysAreLearnedWithTheirEvesAndTravelFromTheDraftToTheForecast() throws IOException {
        NavigableMap<Double, String> holidays = Holidays.of("de-by").in(2021, 2024);
        Path history =
                write("history.csv", "date,units", IntStream.range(0, 826).mapToObj(day -> {
                    double today = (double) FIRST.plusDays(day).toEpochDay();
                    return FIRST.plusDays(day) + ","
                            + ((holidays.containsKey(today) ? 20 : holidays.containsKey(today + 1) ? 140 : 100)
                                    + 3 * random.nextGaussian());
                }));
        Path graph = folder.resolve("draft.json");

        CliRun.of("draft", history, "--predict", "units", "--holidays", "DE-BY", "--out", graph);
        CliRun calibration = CliRun.of("calibrate", graph, history, "--out", model());

        assertThat(GraphFile.read(graph).holidays()).isEqualTo("DE-BY");
        assertThat(calibration.out()).contains("“units” is lower on public holidays");
        // From Good Friday of 2023 to the Tuesday after Easter.
        assertThat(valuesOf(CliRun.of("predict", model(), history, "--steps", "5")))
                .containsExactly(new double[] {20, 100, 140, 20, 100}, within(8.0));
        assertThat(CliRun.of("calibrate", graph, history, "--out", model(), "--holidays", "DE-XX")
                        .err())
                .contains("“DE-XX”", "DE-BW");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"date | '' | fairs", "date,fair | ',1' | fair", "date,name | ',Autumn fair' | any name"})
    void anEventCountsForTheWeekThatHoldsItAndAddsNoRows(String header, String rest, String column) throws IOException {
        LocalDate monday = LocalDate.of(2021, 1, 4);
        List<Integer> weeks = List.of(3, 11, 16, 27, 33, 45, 50, 61);
        Path events = write(
                "fairs.csv",
                header,
                weeks.stream().map(week -> monday.plusWeeks(week).plusDays(3) + rest));
        Path history = write(
                "history.csv",
                "week,units",
                IntStream.range(0, 60)
                        .mapToObj(week -> monday.plusWeeks(week) + ","
                                + ((weeks.contains(week) ? 150 : 100) + 3 * random.nextGaussian())));

        CliRun calibration = calibrate(
                new Sketch()
                        .driver(column)
                        .follows("pull", column)
                        .measured("units", "pull")
                        .graph(),
                history,
                events);

        assertThat(CliRun.of("data", history, events).out().lines()).hasSize(61);
        assertThat(calibration.out()).contains("With “" + column + "”, “units” is higher by");
        assertThat(valuesOf(CliRun.of("predict", model(), history, events, "--steps", "3")))
                .containsExactly(new double[] {100, 150, 100}, within(6.0));
        assertThat(CliRun.of("data", write("alone.csv", "date", Stream.of("2021-01-01", "2021-03-04")))
                        .err())
                .contains("needs other data beside it");
    }

    @ParameterizedTest
    @CsvSource({
        "MONTHS, 1, 2023-02-28, 2023-02-01, 2023-03-01",
        "MONTHS, 3, 2023-04-01, 2023-04-01, 2023-07-01",
        "MONTHS, 3, 2023-06-30, 2023-04-01, 2023-07-01",
        "DAYS, 7, 2023-01-02, 2023-01-02, 2023-01-09",
        "DAYS, 7, 2023-01-08, 2023-01-02, 2023-01-09"
    })
    void aRowStandsForThePeriodThatItsStampBeginsOrEnds(
            Clock clock, int step, LocalDate stamp, LocalDate first, LocalDate next) {
        assertThat(new Periods(clock, step).holding((double) stamp.toEpochDay()))
                .isEqualTo(new Range((double) first.toEpochDay(), (double) next.toEpochDay()));
    }

    private CliRun calibrate(Graph graph, Path... data) {
        GraphFile.write(folder.resolve("graph.json"), graph);
        return CliRun.of(
                Stream.concat(Stream.of("calibrate", folder.resolve("graph.json"), "--out", model()), Stream.of(data))
                        .toArray());
    }

    private Path model() {
        return folder.resolve("model.json");
    }

    private static double[] valuesOf(CliRun forecast) {
        return forecast.out()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .toArray();
    }

    private Path write(String name, String header, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
    }
}
