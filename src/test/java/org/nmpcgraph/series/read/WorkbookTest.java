package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.series.Tables;

class WorkbookTest {
    @Test
    void readsTheFirstSheetWithATableAndNamesTheOthers() {
        FormsTest.assertReadsLikeTheTwin(Workbooks.sample());
        assertThat(Tables.read(Workbooks.sample(), ReadOptions.AUTOMATIC)
                        .notices()
                        .get(0))
                .contains("Sheet “Data”", "“Other”", "--sheet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Other", "other", "3"})
    void readsTheChosenSheetAndNeverDoubtsATypedNumber(String sheet) {
        assertThat(csv(Workbooks.sample(), ReadOptions.AUTOMATIC.with(Setting.SHEET, sheet)))
                .isEqualTo("time,x\n0,14.847\n1,0.5\n");
    }

    @Test
    void refusesASheetThatIsNotThere() {
        assertThatThrownBy(() -> csv(Workbooks.sample(), ReadOptions.AUTOMATIC.with(Setting.SHEET, "4")))
                .hasMessageContaining("no sheet “4”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            43831.0416666666 | yyyy-mm-dd hh:mm | 0.125 | 0.0%        | 2020-01-01T01:00,12.5
            43831            | mmm-yy           | 3     | 0.0 "days"  | 2020-01-01,3
            1                | d/m/yyyy         | -2    | 0;[Red]0    | 1900-01-01,-2
            0.5              | h:mm             | 1234  | #,##0.00    | 43200,1234
            """)
    void readsCellsAsTheyAreShown(double time, String timeFormat, double value, String valueFormat, String expected) {
        byte[] bytes = Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            Workbooks.row(sheet, 0, "time", "x");
            Workbooks.row(sheet, 1, time, value);
            sheet.style(1, 1).format(timeFormat).set();
            sheet.style(1, 2).format(valueFormat).set();
        });
        assertThat(csv(bytes, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n" + expected + "\n");
    }

    @Test
    void countsFrom1904WhereTheWorkbookDoes() {
        byte[] bytes =
                Workbooks.edited(Workbooks.sample(), xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(csv(bytes, ReadOptions.AUTOMATIC)).contains("2024-01-02,1.5");
    }

    @Test
    void takesAFormulasResultAndReportsOneWithNone() {
        byte[] computed =
                Workbooks.edited(Workbooks.sample(), xml -> xml.replace("<v>1.5</v>", "<f>3/2</f><v>1.5</v>"));
        FormsTest.assertReadsLikeTheTwin(computed);
        byte[] uncomputed = Workbooks.edited(Workbooks.sample(), xml -> xml.replace("<v>1200.25</v>", "<f>3/2</f>"));
        assertThatThrownBy(() -> csv(uncomputed, ReadOptions.AUTOMATIC))
                .hasMessageContaining("“=3/2” at line 4, column 4");
    }

    @Test
    void readsABareWorkbookWithNoStylesOrAddresses() throws IOException {
        String types = "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                types,
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Data' sheetId='1' r:id='one'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='one' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                "<worksheet><sheetData><row><c t='str'><v>date</v></c><c t='inlineStr'><is><t>x</t></is></c></row>"
                        + "<row><c><v>43861</v></c><c><v>2.5</v></c></row></sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                archive.putNextEntry(new ZipEntry(part.getKey()));
                archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(csv(bytes.toByteArray(), ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31,2.5\n");
    }

    private static String csv(byte[] bytes, ReadOptions options) {
        return Tables.csv(Tables.read(bytes, options).table());
    }
}
