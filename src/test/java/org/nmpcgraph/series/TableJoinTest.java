package org.nmpcgraph.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.fault.InputException;

class TableJoinTest {
    private final List<String> notices = new ArrayList<>();

    @Test
    void joinsDifferentRates() {
        assertThat(join(
                        "date,rain\n2020-01-01,1\n2020-01-02,2\n2020-01-03,3\n",
                        "date,level\n2020-01-02,7\n2020-01-16,8\n"))
                .isEqualTo("time,rain,level\n2020-01-01,1,\n2020-01-02,2,7\n2020-01-03,3,\n2020-01-16,,8\n");
        assertThat(notices).isEmpty();
    }

    @Test
    void aLaterFileContinuesAColumn() {
        assertThat(join("t,Rain,level\n0,1,5\n1,2,6\n", "t,rain\n1,2\n2,3\n"))
                .isEqualTo("time,Rain,level\n0,1,5\n1,2,6\n2,3,\n");
    }

    @Test
    void aChangeOfUnitIsNoted() {
        join("t,price\n0,1 €\n1,2 €\n", "t,price\n2,$3\n3,$4\n");
        assertThat(notices).singleElement().asString().contains("“price” is in $ in second and in € in an earlier");
    }

    @Test
    void filesThatDisagreeAreRefused() {
        assertThatThrownBy(() -> join("t,rain\n0,1\n", "t,rain\n0,2\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("“rain” at 0: second has 2 and an earlier file has 1");
    }

    @Test
    void yearsMeetDatesButOtherNumbersDoNot() {
        assertThat(join("year,a\n2020,1\n", "date,b\n2020Q1,2\n2020Q2,3\n"))
                .isEqualTo("time,a,b\n2020-01-01,1,2\n2020-04-01,,3\n");
        assertThat(notices).containsExactly("The years in first are placed on 1 January.");
        assertThatThrownBy(() -> join("t,a\n5,1\n", "date,b\n2020-01-01,2\n"))
                .hasMessageContaining("first are plain numbers");
    }

    @Test
    void equalInstantsInDifferentZonesMeet() {
        assertThat(join("time,a\n2020-01-01T12:00+01:00,1\n", "time,b\n2020-01-01T06:00-05:00,2\n"))
                .isEqualTo("time,a,b\n2020-01-01T11:00Z,1,2\n");
        join("time,a\n2020-01-01T12:00Z,1\n", "time,b\n2020-01-01T12:00,2\n");
        assertThat(notices).singleElement().asString().contains("second gives no time zone");
    }

    private String join(String first, String second) {
        return Tables.csv(TableJoin.of(
                List.of(new TableJoin.Part("first", Tables.of(first)), new TableJoin.Part("second", Tables.of(second))),
                notices::add));
    }
}
