package org.nmpcgraph.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.cli.Shop;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.series.read.options.ReadOptions;

class InheritedOptionsTest {
    @TempDir
    private Path folder;

    @Test
    void aNewerFileIsReadLikeTheLoadedOneOrLikeTheModelsHistory() {
        DataSource loaded =
                DataSource.read(Shop.data(folder.resolve("shop.csv")), new ReadOptions(Map.of("decimal", "point")));
        LastModel model =
                new LastModel(Pond.MODEL.calibrated(), Optional.empty(), SavedReading.forModel(List.of(loaded)));
        Path newer = Shop.data(folder.resolve("newer.csv"));
        Document blank = Document.of(Shop.GRAPH);

        assertThat(List.of(blank.withData(Dataset.of(List.of(loaded))), blank.withModel(Optional.of(model))))
                .allSatisfy(document -> assertThat(document.inheritanceOf(newer)
                                .read(ReadOptions.AUTOMATIC)
                                .reading()
                                .table())
                        .isEqualTo(loaded.reading().table()));
    }

    @Test
    void aFileThatTheGraphHasNoUseForTakesNoOptions() throws IOException {
        DataSource loaded =
                DataSource.read(Shop.data(folder.resolve("shop.csv")), new ReadOptions(Map.of("missing", "0")));
        Path weather = Files.writeString(folder.resolve("weather.csv"), "time,Rain\n1,0\n2,3\n");
        Document document = Document.of(Shop.GRAPH).withData(Dataset.of(List.of(loaded)));

        assertThat(document.inheritanceOf(weather)
                        .read(ReadOptions.AUTOMATIC)
                        .reading()
                        .table()
                        .columns()
                        .get(0)
                        .values())
                .containsExactly(0, 3);
    }
}
