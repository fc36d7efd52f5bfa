package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.decision.Market;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.series.Table;

/** Every answer is summed over the stores of a long table. */
class RecordAnswersTest {
    private static final int PAST = 50;
    private static final List<Market> STORES = LongStream.range(0, 3)
            .mapToObj(seed -> new Market(Market.Kind.ADDING, seed, PAST, 8))
            .toList();
    private static final double TOTAL =
            STORES.stream().mapToDouble(Market::total).sum();

    @TempDir
    Path folder;

    @Test
    void allFourAnswersTakeSeveralRecords() {
        Path graph = folder.resolve("stores.nmpc.json");
        Path model = folder.resolve("stores.model.json");
        Path forecast = folder.resolve("forecast.csv");
        GraphFile.write(
                graph, STORES.get(0).graph(), GraphJson.write(STORES.get(0).graph()));
        Path plan = write("plan.csv", Market::plan);
        Path fallen = write("fallen.csv", store -> store.outcome(usual -> 0.7 * usual));
        run("calibrate", graph, plan, "--out", model);

        JsonValue total = run("predict", model, plan, "--out", forecast)
                .list("outputs")
                .get(0)
                .get("total");
        JsonValue inOne = run("predict", model, plan, "--scale", "TV=1.3", "--only-in", "store 1")
                .list("outputs")
                .get(0)
                .get("change");
        JsonValue inAll = run("predict", model, plan, "--scale", "TV=1.3")
                .list("outputs")
                .get(0)
                .get("change");
        JsonValue split = run("allocate", model, plan, "--maximize", "Sales", "--among", "TV", "--among", "Radio");
        JsonValue outcome =
                run("track", forecast, fallen, "--model", model).list("outputs").get(0);
        JsonValue effect = run(
                        "impact",
                        graph,
                        fallen,
                        "--from",
                        STORES.get(0).plan().time().label(PAST),
                        "--no-placebos")
                .list("outputs")
                .get(0)
                .get("total");

        assertThat(TOTAL)
                .isBetween(total.get("low").asNumber(), total.get("high").asNumber());
        assertThat(inOne.get("value").asNumber() / inAll.get("value").asNumber())
                .isBetween(0.2, 0.5);
        assertThat(split.get("scales").get("TV").asNumber()).isGreaterThan(1);
        assertThat(outcome.get("rows").asLong()).isEqualTo(24);
        assertThat(outcome.get("cause").asText()).isEqualTo("model");
        assertThat(-0.3 * TOTAL)
                .isBetween(effect.get("low").asNumber(), effect.get("high").asNumber());
    }

    private Path write(String name, Function<Market, Table> rows) {
        Map<String, Table> byStore = new LinkedHashMap<>();
        STORES.forEach(store -> byStore.put("store " + byStore.size(), rows.apply(store)));
        TableFile.write(folder.resolve(name), "Stores", byStore);
        return folder.resolve(name);
    }

    private static JsonValue run(Object... args) {
        CliRun run = CliRun.of(Stream.concat(Stream.of(args), Stream.of("--record-column", "record", "--json"))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return JsonReader.parse(run.out(), "output");
    }
}
