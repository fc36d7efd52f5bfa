package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.api.Nmpc;
import org.nmpcgraph.api.NmpcData;
import org.nmpcgraph.api.NmpcGraph;
import org.nmpcgraph.api.NmpcImprovement;
import org.nmpcgraph.api.NmpcOptions;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.improvement.Planted;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

class SearchCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void improveListsItsChangesAndKeepsTheUsersLayout() throws IOException {
        Graph guess = AutoLayout.complete(PlainGraphs.sum(Planted.OUTPUT, Planted.TRUE_CAUSE));
        Path before = folder.resolve("guess.nmpc.json");
        Path after = folder.resolve("better.nmpc.json");
        GraphFile.write(before, guess);

        CliRun run = CliRun.of("improve", before, history(Planted.DELAY), "--out", after, "--json");

        assertThat(run.status()).isZero();
        JsonNode json = new ObjectMapper().readTree(run.out());
        assertThat(json.at("/changes/0/kind").asText()).isEqualTo("delay");
        assertThat(json.at("/changes/0/sentence").asText())
                .isEqualTo("Dose acts on Yield after about 6 units of time.");
        assertThat(json.at("/changes/0/components/0").asText()).isEqualTo(PlainGraphs.linkFrom(Planted.TRUE_CAUSE));
        assertThat(json.get("errorAfter").asDouble())
                .isLessThan(json.get("errorBefore").asDouble());
        assertThat(GraphFile.read(after).get(Planted.OUTPUT)).isEqualTo(guess.get(Planted.OUTPUT));
        assertThat(new ObjectMapper().readTree(after.toFile()).get("version").asInt())
                .isEqualTo(2);
    }

    @Test
    void draftWritesALaidOutGraphAndSaysWhatADriverNeeds() throws IOException {
        Path file = folder.resolve("draft.nmpc.json");

        CliRun run = CliRun.of("draft", history(Planted.CAUSE), "--predict", "yield", "--out", file);

        assertThat(run.out())
                .startsWith("The higher Dose, the higher Yield.\n  The error on held-back rows falls from");
        assertThat(run.err()).contains("does not prove a cause", "future values");
        assertThat(GraphFile.read(file).components()).allMatch(component -> component.position() != null);
    }

    @Test
    void wrongUsageAndWrongColumnsAreToldApart() throws IOException {
        Path data = history(Planted.CAUSE);
        Path file = folder.resolve("draft.nmpc.json");

        assertThat(CliRun.of("draft", data, "--out", file).status()).isEqualTo(2);
        assertThat(CliRun.of("draft", data, "--predict", "Yield", "--out", file, "--threads", 0)
                        .status())
                .isEqualTo(2);
        assertThat(CliRun.of("draft", data, "--predict", "Crop", "--out", file).status())
                .isEqualTo(1);
        assertThat(file).doesNotExist();
    }

    @Test
    void aBarredColumnIsLeftOutAndRemembered() throws IOException {
        Path data = history(Planted.CAUSE);
        Path file = folder.resolve("draft.nmpc.json");
        assertThat(CliRun.of("draft", data, "--predict", "Yield", "--without", "Dosis", "--out", file)
                        .err())
                .contains("no column “Dosis”");
        assertThat(CliRun.of("draft", data, "--predict", "Yield", "--without", "dose", "--out", file)
                        .status())
                .isZero();
        assertThat(GraphFile.read(file).find(Planted.TRUE_CAUSE)).isEmpty();
        NmpcGraph saved = Nmpc.readGraph(file);
        assertThat(saved.improve(Nmpc.readData(data)).changes()).noneMatch(change -> change.contains("Dose"));
        assertThat(saved.improve(Nmpc.readData(data), NmpcOptions.defaults().withKnown("Dose"))
                        .changes())
                .anyMatch(change -> change.contains("Dose"));
    }

    @Test
    void theJavaApiRefusesAChangeAndStatesALaw() throws IOException {
        Path file = folder.resolve("guess.nmpc.json");
        GraphFile.write(file, PlainGraphs.sum(Planted.OUTPUT, "-" + Planted.TRUE_CAUSE));
        NmpcData data = Nmpc.readData(history(Planted.CAUSE));
        NmpcImprovement flipped = Nmpc.readGraph(file).improve(data);
        assertThat(flipped.refusing(0).improve(data).changes())
                .doesNotContain(flipped.changes().get(0));
        NmpcGraph stated = flipped.graph()
                .withFormula(PlainGraphs.linkFrom(Planted.TRUE_CAUSE), "base + k * x", Map.of("base", 0.0));
        assertThat(stated.calibrate(data).constants())
                .singleElement()
                .satisfies(k -> assertThat(k.value()).isBetween(0.9, 1.1));
    }

    @Test
    void theJavaApiDraftsAndImprovesAlike() throws IOException {
        NmpcData data = Nmpc.readData(history(Planted.CAUSE));

        NmpcImprovement draft = Nmpc.draft(data, Planted.OUTPUT);

        assertThat(draft.changes()).containsExactly("The higher Dose, the higher Yield.");
        assertThat(draft.errorAfter()).isLessThan(draft.errorBefore());
        assertThat(draft.graph().improve(data).changes()).isEmpty();
    }

    private Path history(Planted planted) throws IOException {
        Table table = planted.table(1, 150, 1);
        List<String> lines = new ArrayList<>(
                List.of("row," + table.columns().stream().map(Column::name).collect(Collectors.joining(","))));
        IntStream.range(0, table.rowCount())
                .mapToObj(row -> row
                        + table.columns().stream()
                                .map(column -> "," + column.values()[row])
                                .collect(Collectors.joining()))
                .forEach(lines::add);
        return Files.write(folder.resolve("history.csv"), lines);
    }
}
