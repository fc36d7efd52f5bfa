package org.nmpcgraph.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.series.read.Workbooks;

class ImportViewTest extends DataFixture {
    private static final String USE = "Use this table";

    @Test
    void asksEachQuestionAndRemembersTheAnswers() throws IOException {
        load(file("a.csv", "date;rain\n01/02/2020;14.847\n01/03/2020;950\n"));
        awaitText("may be a decimal mark or separate thousands");
        assertThat(onFx(() -> useButton().isDisabled())).isTrue();
        choose("It is 14847 (thousands)");
        choose("1 February 2020 (day first)");
        awaitText("2020-03-01");
        accept();

        awaitTable("time,rain\n2020-02-01,14847\n2020-03-01,950\n");
        assertThat(onFx(() ->
                        workspace.document().data().sources().get(0).options().settings()))
                .isEqualTo(Map.of("date-order", "dmy", "decimal", "comma"));
    }

    @Test
    void guessesCanBeOverruledLater() throws IOException {
        load(file("a.csv", "t,rain,note\n0,-999,1\n1,2,1\n2,7,1\n"));
        awaitText("-999 is read as missing");
        choose("Review…");
        choose("Missing");
        choose("Real values");
        awaitText("none missing");
        clickOn("#missing").write("7").type(KeyCode.ENTER);
        awaitText("Read as missing: “7”");
        accept();
        awaitTable("time,rain,note\n0,-999,1\n1,2,1\n2,,1\n");
    }

    @Test
    void aYearCanBeTypedAndAWrongOneIsExplained() throws IOException {
        load(file("a.csv", "month,day,rain\n5,1,3\n5,2,4\n"));
        awaitText("The days have no year");
        choose("Review…");
        awaitText("First year");
        clickOn("#first-year").write("19").type(KeyCode.ENTER);
        awaitText("takes a year of four digits");
        assertThat(onFx(() -> useButton().isDisabled())).isTrue();
        write("73").type(KeyCode.ENTER);
        awaitText("1973-05-02");
        accept();
        awaitTable("time,rain\n1973-05-01,3\n1973-05-02,4\n");
    }

    @Test
    void offersAWorkbooksSheets() throws IOException {
        load(Files.write(folder.resolve("book.xlsx"), Workbooks.sample()));
        choose("Data");
        choose("Other");
        awaitText("14.847");
        accept();
        awaitTable("time,x\n0,14.847\n1,0.5\n");
    }

    @Test
    void cancellingLoadsNothingAndGoesOnToTheNextFile() throws IOException {
        load(file("a.csv", "t,a\n0,1\n0,2\n"), file("b.csv", "t,b\n0,1\n"));
        awaitText("repeats that at line 2");
        choose("Cancel");
        awaitTable("time,b\n0,1\n");
    }

    private void accept() {
        await(() -> !useButton().isDisabled());
        choose(USE);
    }

    private Button useButton() {
        return lookup(USE).queryButton();
    }
}
