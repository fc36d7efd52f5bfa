package org.nmpcgraph.forecast.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.series.Table;

class GoalAnswerTest {
    private static final int GOAL_ROW = Cistern.ROWS - 1;
    private static final int STORM_ROW = Cistern.ORIGIN + 2;

    private final Table stormy = new Table(
            Cistern.TABLE.time(),
            List.of(
                    Cistern.column("Rain", Cistern.ROWS, day -> day == STORM_ROW ? 12 : Cistern.rain(day)),
                    Cistern.TABLE.column("Sun").orElseThrow(),
                    Cistern.TABLE.column("Level").orElseThrow()));
    private final ScenarioRunner outset = Horizon.AUTOMATIC.outset(Cistern.MODEL, stormy);

    @Test
    void aRecordThatTheFutureSetsAnywayDoesNotPutAModestAnswerBeyondTheData() {
        GoalAnswer answer = answerFor(0.97);

        assertThat(answer.reached()).isTrue();
        assertThat(answer.forecast().extrapolated()[STORM_ROW]).isTrue();
        assertThat(answer.beyondTheData()).isFalse();
    }

    @Test
    void anAnswerThatNeedsMoreRainThanEverFellIsBeyondTheData() {
        GoalAnswer answer = answerFor(2);

        assertThat(answer.reached()).isTrue();
        assertThat(answer.beyondTheData()).isTrue();
    }

    private GoalAnswer answerFor(double timesTheUsualLevel) {
        double usual = outset.forecast(Scenario.AS_IN_DATA)
                .track("Level")
                .orElseThrow()
                .value()[GOAL_ROW];
        Goal goal = new Goal(
                "Level", timesTheUsualLevel * usual, outset.table().time().label(GOAL_ROW), "Rain", Goal.Means.SCALING);
        return GoalAnswer.of(goal, outset, Scenario.AS_IN_DATA);
    }
}
