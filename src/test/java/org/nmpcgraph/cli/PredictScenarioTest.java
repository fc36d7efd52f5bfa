package org.nmpcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.forecast.Cistern;

class PredictScenarioTest {
    @TempDir
    private Path folder;

    @Test
    void aSavedScenarioIsTheSameAsItsOptions() {
        Path plot = folder.resolve("plot.svg");
        CliRun saved = predict("--scenario", "Dry", "--graph", CisternFiles.savedWork(folder), "--plot", plot);

        assertThat(saved.out()).isEqualTo(predict("--scale", "rain=0.5").out());
        assertThat(lastLevel(saved)).isLessThan(0.7 * lastLevel(predict()));
        assertThat(plot).content(UTF_8).contains(">Dry<", ">As in the data<");
    }

    @Test
    void driversAreHeldRepeatedAndShifted() {
        assertThat(predict("--hold", "Sun").out())
                .isEqualTo(predict("--repeat", "Sun", "--season", 1).out())
                .isNotEqualTo(predict().out());
        assertThat(lastLevel(predict("--shift", "Sun=-3"))).isGreaterThan(lastLevel(predict()));
    }

    @Test
    void contributionsCoverAllRows() {
        Path plot = folder.resolve("plot.svg");

        List<String> lines = predict("--contributions", "Level", "--plot", plot)
                .out()
                .lines()
                .toList();

        assertThat(lines).hasSize(1 + Cistern.ROWS).first().isEqualTo("time,Rain,Evaporation,usual,total");
        assertThat(plot).content(UTF_8).contains("What moves Level (cm per day)");
    }

    @Test
    void mistakesAreExplained() {
        assertThat(predict("--scale", "Wind=2").err()).contains("no driver called “Wind”", "Rain, Sun");
        assertThat(predict("--scenario", "Dry").err()).contains("--graph");
        assertThat(predict("--scenario", "Wet", "--graph", CisternFiles.savedWork(folder))
                        .err())
                .contains("There are: Dry.");
        assertThat(Stream.of("Rain", "Rain=NaN", "=2", "Rain=0,5")
                        .map(wrong -> predict("--scale", wrong).status()))
                .containsOnly(Cli.WRONG_USAGE);
    }

    private static double lastLevel(CliRun run) {
        List<String> lines = run.out().lines().toList();
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[4]);
    }

    private CliRun predict(Object... options) {
        Path model = folder.resolve("cistern.model.json");
        ModelFile.write(model, Cistern.CALIBRATED);
        return CliRun.of(Stream.concat(Stream.of("predict", model, CisternFiles.data(folder)), Stream.of(options))
                .toArray());
    }
}
