package org.nmpcgraph.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.DerivedColumn.Kind;
import org.nmpcgraph.graph.Graph;

class DerivedColumnsTest {
    private static final Table GDP =
            Tables.of("date,gdp\n2021Q1,100\n2021Q2,110\n2021Q3,99\n2021Q4,0\n2022Q1,50\n2022Q2,\n");

    @Test
    void computesEachKind() {
        assertThat(derive(GDP, Kind.GROWTH_RATE, 1)).containsExactly(NaN, 10, -10, -100, NaN, NaN);
        assertThat(derive(GDP, Kind.DIFFERENCE, 4)).containsExactly(NaN, NaN, NaN, NaN, -50, NaN);
        assertThat(derive(GDP, Kind.LAG, 1)).containsExactly(NaN, 100, 110, 99, 0, 50);
        assertThat(derive(GDP, Kind.LOGARITHM, 1)).startsWith(Math.log(100), Math.log(110), Math.log(99), NaN);
        assertThat(derive(GDP, Kind.TIME, 1)).startsWith(2021, 2021 + 90 / 365.0);
        assertThat(derive(GDP, Kind.SEASON_SINE, 1)).containsExactly(new double[] {0, 1, 0, -1, 0, 1}, within(0.03));
        assertThat(derive(GDP, Kind.SEASON_COSINE, 1)).containsExactly(new double[] {1, 0, -1, 0, 1, 0}, within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void looksOnlyBackwards(Kind kind) {
        for (int rows = 1; rows < GDP.rowCount(); rows++) {
            assertThat(derive(GDP.slice(0, rows), kind, 1)).containsExactly(Arrays.copyOf(derive(GDP, kind, 1), rows));
        }
    }

    @Test
    void aSlowColumnInAFastTableStepsAtItsOwnRate() {
        Table joined = Tables.of("t,gdp,fast\n0,100,1\n1,,1\n2,110,1\n3,,1\n4,130,1\n5,,1\n6,,1\n7,,1\n8,200,1\n");
        assertThat(derive(joined, Kind.DIFFERENCE, 1)).containsExactly(NaN, NaN, 10, NaN, 20, NaN, NaN, NaN, NaN);
    }

    @Test
    void oneMayBuildOnAnother() {
        Bindings bindings = bind(
                GDP,
                new DerivedColumn("change", Kind.DIFFERENCE, "GDP", 1),
                new DerivedColumn("late", Kind.LAG, "change", 1));
        assertThat(bindings.table().column("late").orElseThrow().values()).startsWith(NaN, NaN, 10, -11);
    }

    @Test
    void saysWhyOneCannotBeComputed() {
        Table numbered = Tables.of("t,x\n0,1\n");
        assertThat(bind(numbered, new DerivedColumn("s", Kind.SEASON_SINE, "", 1))
                        .faultOfDerived("s")
                        .orElseThrow())
                .contains("needs dates");
        assertThat(bind(numbered, new DerivedColumn("g", Kind.LAG, "gdp", 1))
                        .faultOfDerived("g")
                        .orElseThrow())
                .contains("no column “gdp”");
        assertThat(bind(numbered, new DerivedColumn("f", Kind.LAG, "x", -1))
                        .faultOfDerived("f")
                        .orElseThrow())
                .contains("look back");
    }

    private static double[] derive(Table table, Kind kind, int rows) {
        return bind(table, new DerivedColumn("derived", kind, "gdp", rows))
                .table()
                .column("derived")
                .orElseThrow()
                .values();
    }

    private static Bindings bind(Table table, DerivedColumn... recipes) {
        return Bindings.of(new Graph("", List.of(), List.of(recipes)), table);
    }
}
