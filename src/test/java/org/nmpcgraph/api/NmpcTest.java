package org.nmpcgraph.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.cli.CliRun;
import org.nmpcgraph.cli.Shop;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.spelling.PlainNumber;

/** The released Java API. A change that breaks this test breaks users' programs. */
class NmpcTest {
    @TempDir
    Path folder;

    @Test
    void readsChecksCalibratesAndPredicts() throws IOException {
        Path graphFile = folder.resolve("shop.nmpc.json");
        GraphFile.write(
                graphFile,
                new Sketch()
                        .driver("Visitors")
                        .follows("buying", "Visitors")
                        .measured("Sales", "buying")
                        .graph());
        Stream<String> visitors = IntStream.range(0, 62).mapToObj(day -> day + "," + (day * day * 7 % 127));
        Stream<String> sales = IntStream.range(0, 60).mapToObj(day -> day + "," + (5 + 3 * (day * day * 7 % 127)));
        NmpcData data = Nmpc.readData(
                Files.write(
                        folder.resolve("visitors.csv"),
                        Stream.concat(Stream.of("time,Visitors"), visitors).toList()),
                Files.write(
                        folder.resolve("sales.csv"),
                        Stream.concat(Stream.of("time,Sales"), sales).toList()));

        NmpcGraph graph = Nmpc.readGraph(graphFile);
        graph.calibrate(data).write(folder.resolve("shop.model.json"));
        NmpcModel model = Nmpc.readModel(folder.resolve("shop.model.json"));
        NmpcForecast forecast = model.predict(data);

        assertThat(graph.check()).isEmpty();
        assertThat(model.verdict()).isEqualTo("supported");
        assertThat(forecast.times()).containsExactly("60", "61");
        assertThat(forecast.values("Sales")).containsExactly(new double[] {167, 41}, within(0.01));
        assertThat(forecast.values("Sales")[0]).isBetween(forecast.low("Sales")[0], forecast.high("Sales")[0]);
        assertThat(forecast.warnings()).isEmpty();
        assertThatThrownBy(() -> forecast.values("Profit"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Profit");
    }

    @Test
    void readingOptionsTravelFromGraphToModelToNewerData() {
        Path data = Shop.data(folder.resolve("shop.csv"));
        Path copy = folder.resolve("copy.nmpc.json");
        Path model = folder.resolve("shop.model.json");

        Nmpc.readGraph(Shop.graph(data, Map.of("decimal", "point"))).write(copy);
        Nmpc.readGraph(copy).calibrate(Nmpc.readData(data)).write(model);
        NmpcForecast forecast = Nmpc.readModel(model).predict(Nmpc.readData(Shop.data(folder.resolve("newer.csv"))));

        assertThat(forecast.values("Sales")[0]).isCloseTo(Shop.NEXT_SALES, within(50.0));
        assertThat(ModelFile.historyIn(JsonReader.read(model))).isEmpty();
    }

    @Test
    void aDriverWhoseValuesEndIsUnknownAsOnTheCommandLine() throws IOException {
        Path model = folder.resolve("cistern.model.json");
        ModelFile.write(model, Cistern.CALIBRATED);
        Path data = Files.writeString(
                folder.resolve("cistern.csv"), TableCsv.text(Cistern.TABLE.extendedBy(10, List.of())));

        double[] high = Nmpc.readModel(model).predict(Nmpc.readData(data)).high("Level");

        assertThat(CliRun.of("predict", model, data).out()).contains(PlainNumber.format(high[high.length - 1]));
        assertThat(CliRun.of("predict", model, data, "--hold", "Rain").out())
                .doesNotContain(PlainNumber.format(high[high.length - 1]));
    }

    @Test
    void aModelGoesToOtherToolsAsOnTheCommandLine() throws IOException {
        Path file = folder.resolve("cistern.model.json");
        ModelFile.write(file, Cistern.CALIBRATED);
        Path data = Files.writeString(folder.resolve("cistern.csv"), TableCsv.text(Cistern.TABLE));
        NmpcModel model = Nmpc.readModel(file);

        List<String> remarks = model.exportPython(folder.resolve("api.py"), Nmpc.readData(data));

        assertThat(CliRun.of("export", file, data, "--to", "python", "--out", folder.resolve("command.py"))
                        .err())
                .contains(remarks);
        assertThat(folder.resolve("api.py")).hasSameBinaryContentAs(folder.resolve("command.py"));
        assertThatThrownBy(() -> model.exportWorkbook(data, Nmpc.readData(data)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void checkGivesTheErrorsOfAHalfDrawnGraph() {
        Path graphFile = folder.resolve("half.nmpc.json");
        GraphFile.write(
                graphFile,
                new Sketch().driver("Visitors").follows("buying", "Visitors").graph());

        assertThat(Nmpc.readGraph(graphFile).check())
                .anyMatch(message -> message.contains("Visitors") && message.contains("feeds nothing"));
    }
}
