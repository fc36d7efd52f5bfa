package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.ui.document.Pond;

class PlotOptionTest {
    @TempDir
    private Path folder;

    @Test
    void everyParameterIsPlottedAndTheForecastIsStillPrinted() throws IOException {
        CliRun run = predict("plot.svg");

        assertThat(run.out()).hasLineCount(3);
        assertThat(folder.resolve("plot.svg")).content().contains(">Level<", ">Outflow<", ">origin 2<");
    }

    @Test
    void theNameChoosesTheFormat() throws IOException {
        assertThat(predict("plot.PNG").status()).isZero();
        assertThat(ImageIO.read(folder.resolve("plot.PNG").toFile()).getHeight())
                .isEqualTo(1280);

        assertThat(predict("plot.pdf").status()).isEqualTo(2);
        assertThat(predict("gone/plot.png").status()).isEqualTo(1);
    }

    private CliRun predict(String plot) throws IOException {
        Path model = folder.resolve("pond.model.json");
        ModelFile.write(model, Pond.MODEL.calibrated());
        Path data = Files.writeString(
                folder.resolve("pond.csv"), "day,Rain,Level,Outflow\n1,2,4,6\n2,2.5,5,7.5\n3,1.5,,\n4,2,,\n");
        return CliRun.of("predict", model, data, "--plot", folder.resolve(plot));
    }
}
