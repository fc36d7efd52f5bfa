package org.nmpcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.GraphView;

class DecisionCommandsTest {

    private static final String LAST_DAY = "2020-06-08";

    @TempDir
    private Path folder;

    @Test
    void theProbabilitiesAgreeWithTheBand() {
        CliRun plain = run("predict", "--unknown", "Rain");

        CliRun asked = run(
                "predict",
                "--unknown",
                "Rain",
                "--below",
                "Level=" + last(plain, "Level_low"),
                "--above",
                "level=" + last(plain, "Level_high"));

        assertThat(last(asked, "Level_below")).isCloseTo(0.05, within(1e-3));
        assertThat(last(asked, "Level_above")).isCloseTo(0.05, within(1e-3));
        assertThat(last(asked, "Level")).isEqualTo(last(plain, "Level"));
        assertThat(asked.err()).contains("The chance that Level goes below", "likely first around 2020-");
    }

    @Test
    void aDriverWhoseDataEndIsNamedWithTheOptionThatHoldsIt() {
        assertThat(run("predict", "--steps", 5, "--unknown", "Sun").err())
                .contains("The future of Rain is unknown", "--hold DRIVER");
        assertThat(run("predict").err()).doesNotContain("--hold");
    }

    @Test
    void theAmountThatIsFoundReachesTheGoalInPredict() throws IOException {
        double goal = Math.rint(1.1 * last(run("predict"), "Level"));

        JsonNode scaled = seek("Level=" + goal, LAST_DAY, "--by-scaling", "Rain");
        JsonNode shifted = seek("Level=" + goal, "2020-06-12", "--by-shifting", "Sun");

        assertThat(scaled.get("reached").asBoolean()).isTrue();
        assertThat(last(run("predict", "--scale", "Rain=" + scaled.get("amount")), "Level"))
                .isCloseTo(goal, within(0.01));
        assertThat(shifted.get("steps").asInt()).isEqualTo(4);
        assertThat(last(run("predict", "--steps", 4, "--shift", "Sun=" + shifted.get("amount")), "Level"))
                .isCloseTo(goal, within(0.01));
    }

    @Test
    void aGoalOutOfReachSaysHowNearOneGets() throws IOException {
        JsonNode answer = seek("Level=500", LAST_DAY, "--by-scaling", "Rain");

        assertThat(answer.get("reached").asBoolean()).isFalse();
        assertThat(answer.get("value").asDouble()).isCloseTo(200, within(0.1));
        assertThat(answer.get("sentence").asText()).contains("500 cm is out of reach", "beyond the data");
    }

    @Test
    void badValuesAreExplained() {
        assertThat(Stream.of(
                        run("predict", "--above", "Level=high"),
                        run("predict", "--above", "Level=1", "--above", "Level=2"),
                        run("predict", "--unknown", "Rain", "--hold", "rain"),
                        run("seek", "--goal", "Level=NaN", "--at", LAST_DAY, "--by-scaling", "Rain"),
                        run("seek", "--goal", "Level=40", "--at", LAST_DAY)))
                .allMatch(run -> run.status() == Cli.WRONG_USAGE);
        assertThat(run("predict", "--below", "Rain=1").err()).contains("no forecast parameter called “Rain”");
        assertThat(run("seek", "--goal", "Level=40", "--at", "2020-02-01", "--by-scaling", "Rain")
                        .err())
                .contains("must lie after the origin");
        assertThat(run("seek", "--goal", "Level=40", "--at", "soon", "--by-scaling", "Rain")
                        .err())
                .contains("“soon” is not a date");
    }

    @Test
    void savedQuestionsAreAnsweredInTheReportAndOnlyAnUnknownFutureRaisesTheVersion() {
        Questions questions = Questions.NONE
                .with(new Threshold("Level", Side.BELOW, 30))
                .with(new Goal("Level", 45, "2020-06-20", "Rain", Goal.Means.SCALING));
        Path file = folder.resolve("asked.nmpc.json");
        Path report = folder.resolve("report.html");
        Function<DriverPlan.Future, SavedWork> work = future -> new SavedWork(
                Cistern.GRAPH,
                List.of(),
                Optional.of(new LastModel(Cistern.CALIBRATED, Optional.empty())),
                List.of(Scenario.AS_IN_DATA.named("Any").with("Rain", plan -> plan.withFuture(future))),
                questions,
                List.of(),
                GraphView.FULL);
        AtomicFile.writeText(
                file, JsonWriter.write(work.apply(DriverPlan.Future.UNKNOWN).toJson(file)));

        CliRun.of("export", file, CisternFiles.data(folder), "--to", "html", "--out", report, "--no-backtest");

        assertThat(report).content(UTF_8).contains("goes below 30 cm by 2020-06-20", "Goal: Level reaches 45 cm");
        assertThat(SavedWork.read(JsonReader.read(file), Path::of, warning -> {})
                        .questions())
                .isEqualTo(questions);
        assertThat(JsonReader.read(file).get("version").asLong()).isEqualTo(2);
        assertThat(work.apply(DriverPlan.Future.HOLD)
                        .toJson(file)
                        .get("version")
                        .asInt())
                .isOne();
    }

    private JsonNode seek(String goal, String time, String means, String driver) throws IOException {
        return new ObjectMapper()
                .readTree(run("seek", "--goal", goal, "--at", time, means, driver, "--json")
                        .out());
    }

    private static double last(CliRun run, String column) {
        List<List<String>> rows =
                run.out().lines().map(line -> List.of(line.split(","))).toList();
        return Double.parseDouble(rows.get(rows.size() - 1).get(rows.get(0).indexOf(column)));
    }

    private CliRun run(String command, Object... options) {
        Path model = folder.resolve("cistern.model.json");
        ModelFile.write(model, Cistern.CALIBRATED);
        return CliRun.of(Stream.concat(Stream.of(command, model, CisternFiles.data(folder)), Stream.of(options))
                .toArray());
    }
}
