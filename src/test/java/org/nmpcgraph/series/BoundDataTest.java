package org.nmpcgraph.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Variant;

class BoundDataTest {
    private static final Parameter RAIN = Parameter.of("rain", "Rain");
    private static final Table GAPPY = Tables.of("t,rain,level\n0,,1\n1,2,\n2,,3\n5,10,\n6,,\n");

    @ParameterizedTest
    @CsvSource({"LINEAR, 4, straight line", "HOLD, 2, previous value", "PRECEDING, 10, next value"})
    void fillsADriversGapsByItsRuleAndCountsThem(Between rule, double filled, String words) {
        BoundData data = BoundData.of(drivenBy(RAIN.withBetween(rule)), GAPPY);
        assertThat(data.values("rain")).containsExactly(2, 2, filled, 10, 10);
        assertThat(data.notices()).hasSize(3).anyMatch(notice -> notice.contains("1 gap") && notice.contains(words));
        assertThat(data.notices().get(2)).contains("held at its last value, 10");
    }

    @Test
    void leavesTheGapsOfOutputsAndOfTheTable() {
        assertThat(BoundData.of(drivenBy(RAIN), GAPPY).values("level")).containsExactly(1, NaN, 3, NaN, NaN);
        assertThat(GAPPY.columns().get(0).missingCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "Soil moisture, SOIL_MOISTURE",
        "Précipitation, precipitation",
        "Straße, STRASSE",
        "ISI, ısı",
        "Rain, rain (mm)",
        "+5 cm, '''+5 cm'",
        "=1+1, '''=1+1'"
    })
    void bindsRegardlessOfCaseSpacesAccentsAndUnit(String name, String header) {
        Table table = Tables.of("t," + header + "\n0,7\n");
        assertThat(BoundData.of(drivenBy(RAIN.withName(name)), table).values("rain"))
                .containsExactly(7);
    }

    @Test
    void anExactNameWinsAndATieIsNotGuessed() {
        Table table = Tables.of("t,rain,RAIN\n0,1,2\n");
        assertThat(BoundData.of(drivenBy(RAIN.withColumn("RAIN")), table).values("rain"))
                .containsExactly(2);
        assertThatThrownBy(() -> BoundData.of(drivenBy(RAIN), table))
                .hasMessageContaining("could be any of the columns “rain”, “RAIN”");
    }

    @Test
    void aDriverNeedsValuesButAnOutputDoesNot() {
        assertThatThrownBy(() -> BoundData.of(drivenBy(RAIN), Tables.of("t,level\n0,1\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("“Rain”", "They have “level”");
        assertThatThrownBy(() -> BoundData.of(drivenBy(RAIN), Tables.of("t,rain,level\n0,,1\n")))
                .hasMessageContaining("is empty");
        BoundData data = BoundData.of(drivenBy(RAIN), Tables.of("t,rain\n0,1\n"));
        assertThat(data.values("level")).containsExactly(NaN);
    }

    @Test
    void aDriverMayNotComeFromWhatIsForecast() {
        Graph graph = drivenBy(RAIN.withColumn("before"))
                .withDerivedColumns(List.of(new DerivedColumn("before", DerivedColumn.Kind.LAG, "level", 1)));
        assertThatThrownBy(() -> BoundData.of(graph, GAPPY)).hasMessageContaining("Draw a link from “Level”");
    }

    @Test
    void suggestsStepsAndTotals() {
        double[] rain = {0, 0, 3, 0, 1.5, 0, 0, 0, 12, 2, 0, 0};
        double[] setPoint = {1, 1, 1, 1, 4, 4, 4, 4, 0, 0, 2, 2};
        double[] smooth = {1, 2, 3, 4, 5, 4, 3, 2, 1, 0, 1, 2};
        assertThat(BetweenHint.of(new Column("", "", rain))).contains(Between.PRECEDING);
        assertThat(BetweenHint.of(new Column("", "", setPoint))).contains(Between.HOLD);
        assertThat(BetweenHint.of(new Column("", "", smooth))).isEmpty();
    }

    private static Graph drivenBy(Parameter driver) {
        return new Graph(
                "",
                List.of(
                        driver,
                        Coupling.of("fills", Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, "rain"),
                        Parameter.of("level", "Level").withInput("fills")));
    }
}
