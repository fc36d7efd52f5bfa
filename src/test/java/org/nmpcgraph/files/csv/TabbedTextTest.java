package org.nmpcgraph.files.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.picture.table.ResultTable;

class TabbedTextTest {
    @Test
    void aUsersTextStaysTextInOneCellAndANumberStaysANumber() {
        ResultTable table = new ResultTable(
                "Effects",
                List.of(ResultTable.Heading.ofWords("Link"), ResultTable.Heading.ofFigures("Estimate")),
                List.of(List.of(ResultTable.Cell.of("=1+1\tmore"), ResultTable.Cell.of("-0.5", -0.5))),
                "");

        assertThat(TabbedText.of(table)).isEqualTo("Link\tEstimate\n'=1+1 more\t-0.5\n");
    }
}
