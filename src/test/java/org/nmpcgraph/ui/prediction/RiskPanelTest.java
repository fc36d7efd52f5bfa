package org.nmpcgraph.ui.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.forecast.odds.Side;

class RiskPanelTest {
    @Test
    void aDraggedThresholdOnARisingForecastAsksWhenItIsPassed() {
        assertThat(RiskPanel.sideOf(1.5, new double[] {1, 2, 3, 4, 5})).isEqualTo(Side.ABOVE);
    }

    @Test
    void aDraggedThresholdOnASwingingForecastAsksForTheNearerExtreme() {
        double[] fromATrough = {1, 3, 5, 3, 1, 3, 5};

        assertThat(RiskPanel.sideOf(1.5, fromATrough)).isEqualTo(Side.BELOW);
        assertThat(RiskPanel.sideOf(4.5, fromATrough)).isEqualTo(Side.ABOVE);
    }
}
