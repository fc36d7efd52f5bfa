package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandTest {
    @TempDir
    private Path folder;

    @Test
    void printsTheTableAndSaysWhatWasGuessed() throws IOException {
        CliRun run = CliRun.of("data", file("a.csv", "Datum;Pegel, oben\n14.01.2020;-999\n13.01.2020;1,5\n"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("time,\"Pegel, oben\"\n2020-01-13,1.5\n2020-01-14,\n");
        assertThat(run.err()).contains("a.csv: Numbers have a decimal comma.", "-999 is read as missing", "sorted");
    }

    @Test
    void namesTheOptionThatSettlesAQuestion() throws IOException {
        Path file = file("a.csv", "date,x\n01/02/2020,1\n");
        CliRun asked = CliRun.of("data", file);
        assertThat(asked.status()).isEqualTo(1);
        assertThat(asked.out()).isEmpty();
        assertThat(asked.err()).contains("a.csv", "line 2", "--date-order mdy");
        assertThat(CliRun.of("data", "--date-order", "mdy", file).out()).isEqualTo("time,x\n2020-01-02,1\n");
    }

    @Test
    void joinsFilesEachWithItsOwnOptions() throws IOException {
        Path first = file("a.csv", "t;x\n0;1.250\n");
        Path second = file("b.csv", "t;y\n0;1.250\n");
        CliRun run = CliRun.of("data", first, second, "--decimal", "b.csv=comma", "--decimal", "point");
        assertThat(run.out()).isEqualTo("time,x,y\n0,1.25,1250\n");
    }

    @Test
    void tellsWrongUsageFromBadInput() throws IOException {
        assertThat(CliRun.of("data", file("a.csv", "t,x\n0,1\n"), "--decimal", "dot")
                        .status())
                .isEqualTo(2);
        assertThat(CliRun.of("data").status()).isEqualTo(2);
        CliRun absent = CliRun.of("data", folder.resolve("absent.csv"));
        assertThat(absent.status()).isEqualTo(1);
        assertThat(absent.err()).contains("no such file");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
