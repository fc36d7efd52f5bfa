package org.nmpcgraph.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.document.Dataset;

class DataPanelTest extends DataFixture {
    @Test
    void anOrdinaryFileLoadsWithNoDialogAndBindsByNameOrChoice() throws IOException {
        load(file("well.csv", "t,rain,depth_m\n0,1,5\n1,2,\n"));
        awaitText("No column yet for “Level”");
        awaitText("make it latent");
        awaitText("2 rows, 0 to 1");
        assertThat(onFx(() -> Window.getWindows().size())).isEqualTo(1);

        choose("Not used");
        choose("Level");

        awaitText("not scored");
        assertThat(parameter("Level").column()).isEqualTo("depth_m");
        assertThat(onFx(workspace::problems)).isEmpty();
    }

    @Test
    void aColumnBecomesAParameter() throws IOException {
        load(file("well.csv", "t,wind\n,m/s\n0,1\n"));
        choose("Not used");
        choose("New parameter");
        await(() -> workspace.graph().parameters().size() == 3);
        Parameter wind = onFx(() -> workspace.graph().parameters().get(2));
        assertThat(List.of(wind.name(), wind.unit())).containsExactly("wind", "m/s");
    }

    @Test
    void filesJoinAndLeaveOneUndoStepEach() throws IOException {
        load(file("rain.csv", "t,rain\n0,1\n1,2\n"), file("level.csv", "t,level\n1,7\n"));
        awaitTable("time,rain,level\n0,1,\n1,2,7\n");
        awaitText("JOINED ON TIME");

        choose("Remove rain.csv");
        awaitTable("time,level\n1,7\n");

        interact(workspace::undo);
        awaitTable("time,rain,level\n0,1,\n1,2,7\n");
    }

    @Test
    void aFileThatContradictsTheDataMayReplaceThem() throws IOException {
        load(file("old.csv", "t,rain\n0,1\n"), file("new.csv", "t,rain\n0,2\n"));
        awaitText("The files disagree about “rain” at 0");
        choose("Replace loaded data");
        awaitTable("time,rain\n0,2\n");
    }

    @Test
    void aBrokenFileIsExplainedAndLosesNothing() throws IOException {
        load(file("good.csv", "t,rain\n0,1\n"), file("empty.csv", ""));
        awaitText("The file is empty");
        choose("OK");
        awaitTable("time,rain\n0,1\n");
    }

    @Test
    void aTableIsPasted() {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Year\tRain\r\n2020\t1,5\r\n")));
        choose("Paste table");
        awaitTable("time,Rain\n2020,1.5\n");
    }

    @Test
    void cancelStopsALoadAndThoseThatWait() throws IOException {
        List<Path> picked = List.of(file("a.csv", "t,a\n0,1\n"), file("b.csv", "t,b\n0,1\n"));
        // In one turn of the JavaFX thread, so that the reading cannot report back first.
        interact(() -> {
            loader.load(picked);
            lookup("Cancel").match(node -> isShown(node)).queryAs(Button.class).fire();
        });
        assertThat(onFx(() -> workspace.document().data())).isEqualTo(Dataset.NONE);

        load(file("c.csv", "t,c\n0,1\n"));
        awaitTable("time,c\n0,1\n");
    }

    @Test
    void showsTheGapRuleAndSuggestsAnother() throws IOException {
        StringBuilder rows = new StringBuilder("t,rain\n20,\n");
        for (int day = 0; day < 20; day++) {
            rows.append(day).append(',').append(day % 2 * day).append('\n');
        }
        load(file("rain.csv", rows.toString()));
        awaitText("1 missing");

        choose("Treat as totals");
        choose("Next value");
        assertThat(parameter("Rain").between()).isEqualTo(Between.PRECEDING);
        choose("Previous value: each value holds until the next, like a set-point");
        await(() -> ((Parameter) workspace.graph().get("Rain")).between() == Between.HOLD);
    }

    @Test
    void derivesAColumnThatTheGraphKeeps() throws IOException {
        load(file("gdp.csv", "t,gdp\n0,100\n1,110\n2,99\n"));
        choose("Derive");
        choose("Growth rate");
        choose("Over 1 row");
        awaitText("-10 to 10");
        assertThat(onFx(() -> workspace.graph().derivedColumns()))
                .containsExactly(new DerivedColumn("gdp growth", DerivedColumn.Kind.GROWTH_RATE, "gdp", 1));

        load(file("other.csv", "t,x\n0,1\n"));
        awaitText("other.csv");
        choose("Remove gdp.csv");
        choose("Remove it");
        await(() -> workspace.graph().derivedColumns().isEmpty());
    }

    @Test
    void aFileThatDisagreesCanHaveTheColumnLeftOut() throws IOException {
        load(file("first.csv", "day,Rain\n1,5\n2,7\n"));
        awaitTable("time,Rain\n1,5\n2,7\n");
        load(file("second.csv", "day,Rain,Level\n1,6,3\n2,8,4\n"));
        awaitText("Leave the column out of one file, or");

        choose("Review the file…");
        await(() -> lookup("#skip-columns").tryQuery().isPresent());
        interact(() -> lookup("#skip-columns").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Rain".equals(item.getText()))
                .forEach(MenuItem::fire));
        await(() -> !lookup("Use this table").queryButton().isDisabled());
        choose("Use this table");

        awaitTable("time,Rain,Level\n1,5,3\n2,7,4\n");
    }
}
