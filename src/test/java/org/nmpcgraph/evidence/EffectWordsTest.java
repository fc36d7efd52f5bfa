package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;

class EffectWordsTest {
    private static EffectWords words;

    @BeforeAll
    static void calibrate() {
        words = new EffectWords(GraphEvaluation.run(
                        KnownSystem.TANK.graph(),
                        KnownSystem.TANK.history(1, 60),
                        CalibrationOptions.defaults(),
                        CalibrationListener.SILENT)
                .model());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wetting |  0.31   |  0.52   | 2 more Rain raises Level by 0.31 to 0.52.
            drying  | -0.52   | -0.31   | 2 more Heat lowers Level by 0.31 to 0.52.
            wetting | -0.1    |  0.52   | 2 more Rain raises Level by up to 0.52.
            wetting |  0.5012 |  0.5043 | 2 more Rain raises Level by 0.501 to 0.504.
            wetting |  0.5    |  0.5    | 2 more Rain raises Level by about 0.5.
            leak    | -0.52   | -0.31   | 2 more Level makes it fall back by 0.31 to 0.52.
            leak    |  0.31   |  0.52   | 2 more Level makes it grow further by 0.31 to 0.52.
            """)
    void anEffectIsToldByItsDirectionAndWithAsManyDigitsAsItsRangeNeeds(
            String link, double low, double high, String sentence) {
        assertThat(words.ofEffect(resultOf(link, low, high))).isEqualTo(sentence);
    }

    @Test
    void noEffectIsToldByTheMostThatTheDataAllow() {
        assertThat(words.ofNoEffect(resultOf("drying", -0.02, 0)))
                .isEqualTo("No effect to speak of: as drawn, 2 more Heat moves Level by less than 0.02.");
    }

    @Test
    void anEffectOnALogarithmIsToldInPercent() {
        EffectSize size =
                new EffectSize(OptionalDouble.of(2), "Level", 0, 8, 6, 10, 0.05, OptionalDouble.of(200), false);

        assertThat(words.ofEffect(new ArrowTests.Result("wetting", 0, 0, false, List.of(), size)))
                .isEqualTo("2 more Rain raises Level by 3 to 5%.");
    }

    private static ArrowTests.Result resultOf(String link, double low, double high) {
        EffectSize size = new EffectSize(
                OptionalDouble.of(2), "Level", 0, (low + high) / 2, low, high, 0.05, OptionalDouble.empty(), false);
        return new ArrowTests.Result(link, 0, 0, false, List.of(), size);
    }
}
