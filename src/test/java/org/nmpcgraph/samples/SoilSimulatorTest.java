package org.nmpcgraph.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.Sample;

class SoilSimulatorTest {
    @Test
    void theBundledDataAreWhatTheSimulatorWrites() {
        assertThat(Sample.bytesOf(SoilSimulator.FILE))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(SoilSimulator.csv());
    }
}
