package org.nmpcgraph.files.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    @Test
    void numbersReadBackToTheBit() {
        double[] numbers = DoubleStream.concat(
                        DoubleStream.of(0, -0.0, 3, -1e15, 1e22, Double.MIN_VALUE, Double.MAX_VALUE),
                        new Random(1).longs(2000).mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .toArray();

        assertThat(JsonReader.parse(JsonWriter.write(JsonWriter.array(numbers)), "test")
                        .asNumbers())
                .containsExactly(numbers);
    }

    @Test
    void aFieldTakesOneLineAndNumbersArePlain() {
        ObjectNode root = JsonWriter.object().put("seed", Long.MAX_VALUE);
        root.putArray("entries").addObject().put("x", 120.0).put("error", Double.NaN);

        assertThat(JsonWriter.write(root)).isEqualTo("""
                {
                  "seed": 9223372036854775807,
                  "entries": [{
                    "x": 120,
                    "error": null
                  }]
                }
                """);
    }
}
