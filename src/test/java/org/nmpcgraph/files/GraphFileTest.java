package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;

class GraphFileTest {
    private static final Graph EVERY_FIELD = Sketch.soil()
            .withName("Böden <b>&\"\\ 土壌 🌧")
            .with(Parameter.of("p", "Größe")
                    .withColumn("size")
                    .withUnit("m²")
                    .withRange(new Range(0.1 + 0.2, 1e300))
                    .withBetween(Between.HOLD)
                    .withPosition(new Position(-12.5, 40))
                    .withNote("two\nlines"))
            .with(Coupling.of("d", Coupling.Kind.DIFFERENTIAL, Variant.MINUS_PLUS, "p"))
            .with(Coupling.of("loose", Coupling.Kind.INTEGRATIVE, Variant.PLUS_MINUS, null))
            .with(Operator.of("empty", Operator.Kind.MODULATOR))
            .with(Parameter.of("inverted", "inverted").withRange(new Range(5, 1)))
            .withDerivedColumns(List.of(new DerivedColumn("growth", DerivedColumn.Kind.GROWTH_RATE, "size", 4)));
    private static final String TEXT = JsonWriter.write(GraphJson.write(EVERY_FIELD));

    @TempDir
    private Path folder;

    @Test
    void aHalfDrawnGraphComesBackWithEveryField() {
        GraphFile.write(folder.resolve("g.json"), EVERY_FIELD);

        assertThat(GraphFile.read(folder.resolve("g.json"))).isEqualTo(EVERY_FIELD);
    }

    @Test
    void absentAndNullFieldsHaveTheirDefaultsAndUnknownOnesAreIgnored() {
        Graph graph = parse("{'id': 'a', 'type': 'parameter', 'min': null, 'x': 3, 'colour': 'red'},"
                + "{'id': 's', 'type': 'synchronous'}");

        assertThat(graph.components())
                .containsExactly(
                        Parameter.of("a", "a"), Coupling.of("s", Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingReadsWithItsMark(String encoding) throws IOException {
        assertThat(read(("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding))))
                .isEqualTo(EVERY_FIELD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void theUsualEncodingsNeedNoMark(String encoding) throws IOException {
        Graph graph = EVERY_FIELD.withName("Böden");
        assertThat(read(TEXT.replaceFirst("Böden.*🌧", "Böden").getBytes(Charset.forName(encoding))))
                .isEqualTo(graph);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void wideUnicodeWithNoMarkIsRefusedRatherThanMisread(String encoding) {
        assertThatThrownBy(() -> read(TEXT.getBytes(Charset.forName(encoding))))
                .hasMessageContainingAll("line 1", "byte-order mark", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id': 'a', 'type': 'blender'}                               | 21 | not "blender"
            {'id': 'a', 'type': 'summator'}, {'id': 'a'}                 | 41 | "a" is already used on line 2
            {'id': 'a', 'type': 'parameter', 'input': 'b'}               | 43 | no component has the id "b"
            {'id': 'a', 'type': 'summator', 'inputs': [{'from': 'b'}]}   | 53 | no component has the id "b"
            {'id': 'a', 'type': 'summator', 'input': 'a'}                | 42 | a list of "inputs"
            {'type': 'parameter'}                                        | 1  | "id" is missing
            {'id': 'a', 'type': 'parameter', 'min': '0'}                 | 41 | "min" must be a number
            {'id': 'a', 'type': 'parameter', 'max': 1e999}               | 41 | too large
            {'id': 'a', 'type': 'integrative', 'variant': '--'}          | 47 | one of "++", "+-", "-+"
            {'id': 'a', 'id': 'b'}                                       | 13 | given twice
            {'id': 'a' 'type': 'parameter'}                              | 12 | not valid JSON
            """)
    void whatIsNoGraphIsRefusedWithItsPlace(String components, int column, String cause) {
        assertThatThrownBy(() -> parse(components))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("g.json, line 2, column " + column + ":", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"format": "nmpc-graph", "version": 9, "components": []} | newer format version
            {"format": "nmpc-model", "version": 1}                   | this is a model file
            [1, 2]                                                   | not a graph file
            {"format": "nmpc-graph", "version": 1, "compon           | cut short
            {} {}                                                    | more text follows
            ` `                                                      | is empty
            """)
    void anotherKindOfFileIsNamedForWhatItIs(String text, String cause) {
        assertThatThrownBy(() -> GraphJson.read(JsonReader.parse(text, "g.json")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void inputBeyondTheLimitsIsRefused() throws IOException {
        String crowd = String.join(
                ",",
                IntStream.rangeClosed(0, 10_000)
                        .mapToObj(id -> "{'id': '" + id + "', 'type': 'parameter'}")
                        .toList());

        assertThatThrownBy(() -> parse(crowd)).hasMessageContaining("limit of 10000 components");
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("limit of 64 levels");
        assertThatThrownBy(() -> parse("1".repeat(5000))).hasMessageContaining("too long");
        assertThatThrownBy(() -> read(new byte[(64 << 20) + 1])).hasMessageContaining("limit of 64 MB");
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        assertThatThrownBy(() -> GraphFile.read(folder.resolve("gone.json")))
                .hasMessageContainingAll("gone.json", "no such file");
        assertThatThrownBy(() -> GraphFile.read(folder)).hasMessageContaining("it is a folder");
    }

    @Test
    void damagedBytesGiveAGraphOrAPlainRefusal() throws IOException {
        Random random = new Random(1);
        byte[] intact = TEXT.getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = Arrays.copyOf(intact, trial % 5 == 0 ? 1 + random.nextInt(intact.length) : intact.length);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(trial % 2 == 0 ? 128 : 256);
            try {
                read(bytes);
            } catch (InputException refusal) {
                refused++;
                assertThat(refusal.getMessage()).contains("g.json").doesNotContain("Feature", "jackson", "[Source");
            }
        }
        assertThat(refused).isGreaterThan(750);
    }

    private Graph read(byte[] bytes) throws IOException {
        return GraphFile.read(Files.write(folder.resolve("g.json"), bytes));
    }

    private static Graph parse(String components) {
        String text = "{'format': 'nmpc-graph', 'version': 1, 'components': [\n" + components + "]}";
        return GraphJson.read(JsonReader.parse(text.replace('\'', '"'), "g.json"));
    }
}
