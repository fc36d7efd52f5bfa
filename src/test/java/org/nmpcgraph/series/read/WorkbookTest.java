package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

class WorkbookTest {
    private static final String ROWS = "<row><c t='str'><v>date</v></c><c t='inlineStr'><is><t>x</t></is></c></row>"
            + "<row><c><v>43861</v></c><c><v>2.5</v></c></row>";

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
            1.25             | [HH]:MM:SS       | 1.5   | [<1]0%;0.0  | 108000,1.5
            1.25             | [mm]:ss          | 0.5   | [<1]0%;0.0  | 108000,0.5
            1.25             | [ss]             | 0.5   | 0%;-0%;0    | 108000,50
            1.25             | h:mm             | 7     | 0.0 kWh     | 108000,7
            100              | [h]              | 7     | 0 days      | 8640000,7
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <numFmts><numFmt numFmtId='165' formatCode='0.0'/></numFmts> | 165 | 2.5
            <numFmts><numFmt numFmtId='50' formatCode='0.0'/></numFmts>  | 50  | 2.5
            <numFmts><numFmt numFmtId='14' formatCode='0.0'/></numFmts>  | 14  | 2.5
            <numFmts/>                                                   | 165 | 2.5
            <numFmts/>                                                   | 10  | 250
            """)
    void takesTheFormatOfTheCellAndNoneOfAConditionOrNamedStyle(String formats, int id, String expected) {
        byte[] bytes = Workbooks.bare(
                ROWS.replace("<c><v>2.5", "<c s='1'><v>2.5"),
                Map.of(
                        "xl/styles.xml",
                        "<styleSheet>" + formats + "<cellStyleXfs><xf/><xf numFmtId='9'/></cellStyleXfs>"
                                + "<cellXfs><xf/><xf numFmtId='" + id + "'/></cellXfs>"
                                + "<dxfs><dxf><numFmt numFmtId='165' formatCode='0%'/></dxf></dxfs></styleSheet>"));
        assertThat(csv(bytes, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31," + expected + "\n");
    }

    @Test
    void leavesPhoneticReadingsOutOfSharedText() {
        byte[] bytes = Workbooks.edited(Workbooks.sample(), xml -> xml.replace("</si>", "<rPh><t>ア</t></rPh></si>"));
        FormsTest.assertReadsLikeTheTwin(bytes);
    }

    @Test
    void reportsAFilledFormulaWithNoResult() {
        byte[] bytes = Workbooks.bare(ROWS + "<row><c><v>43862</v></c><c><f t='shared' si='0'/></c></row>");
        assertThatThrownBy(() -> csv(bytes, ReadOptions.AUTOMATIC)).hasMessageContaining("at line 3, column 2");
    }

    @Test
    void namesABinaryWorkbook() {
        byte[] bytes = Workbooks.bare(
                "",
                Map.of(
                        "_rels/.rels",
                        "<Relationships><Relationship Type='/officeDocument' Target='xl/workbook.bin'/></Relationships>"));
        assertThatThrownBy(() -> csv(bytes, ReadOptions.AUTOMATIC)).hasMessageContaining(".xlsb");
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
    void readsABareWorkbookWithNoStylesOrAddresses() {
        assertThat(csv(Workbooks.bare(ROWS), ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31,2.5\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c><v>43861</v>                                       | <c t='d'><v>2020-01-31T00:00:00</v>
            Target='sheet.xml'                                    | Target='./sheet.xml'
            Target='sheet.xml'                                    | Target='../xl/sheet.xml'
            schemas.openxmlformats.org/officeDocument/2006        | purl.oclc.org/ooxml/officeDocument
            <t>x</t>                                              | <t>x_x000D_</t>
            <t>x</t>                                              | <r><t>x</t></r><rPh><t>ekkusu</t></rPh>
            <v>2.5</v>                                            | <f t='shared' si='0'>BUDGET2024!A1</f><v>2.5</v>
            <v>2.5</v>                                            | <f t='shared' si='7'/><v>2.5</v>
            Target='sheet.xml'                                    | Target='/XL/Sheet.xml'
            <c><v>2.5</v></c>                                     | <c s='9'><v> 2.5 </v></c><c r='XFD2'/>
            """)
    void readsWhatElseTheStandardAllows(String usual, String unusual) {
        byte[] bytes = Workbooks.edited(Workbooks.bare(ROWS), xml -> xml.replace(usual, unusual));

        assertThat(csv(bytes, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31,2.5\n");
    }

    @Test
    void readsAFormulaThatGaveTheEmptyTextAsMissing() {
        byte[] bytes = Workbooks.bare(ROWS + "<row><c><v>43862</v></c><c t='str'><f>T(1)</f><v></v></c></row>");
        assertThat(csv(bytes, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31,2.5\n2020-02-01,\n");
        assertThatThrownBy(() -> csv(uncalculated(bytes), ReadOptions.AUTOMATIC))
                .hasMessageContaining("“=T(1)”");
    }

    @Test
    void saysWhenResultsOfZeroMayBePlaceholders() {
        byte[] bytes = Workbooks.bare(ROWS + "<row><c><v>43862</v></c><c><f>B2*2</f><v>0</v></c></row>");
        assertThat(Tables.read(uncalculated(bytes), ReadOptions.AUTOMATIC).notices())
                .anyMatch(notice -> notice.contains("never have been computed"));
        assertThat(Tables.read(bytes, ReadOptions.AUTOMATIC).notices())
                .noneMatch(notice -> notice.contains("computed"));
    }

    @Test
    void keepsFractionsOfASecondThatTheFormatHidesIfRowsDifferByThem() {
        byte[] bytes = Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            Workbooks.row(sheet, 0, "time", "x");
            for (int row = 1; row <= 2; row++) {
                Workbooks.row(sheet, row, 43_831 + row * 0.2 / 86_400, row);
                sheet.style(row, 1).format("yyyy-mm-dd h:mm:ss").set();
            }
        });
        assertThat(csv(bytes, ReadOptions.AUTOMATIC))
                .isEqualTo("time,x\n2020-01-01T00:00:00.200,1\n2020-01-01T00:00:00.400,2\n");
    }

    @Test
    void emptyRowsCountAsTheyDoInText() {
        byte[] footer = Workbooks.bare(ROWS + "<row r='5'><c r='A5'><v>44000</v></c></row>");
        assertThat(csv(footer, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n2020-01-31,2.5\n");
        byte[] gap = Workbooks.bare("<row><c t='str'><v>x</v></c></row><row><c><v>7</v></c></row>"
                + "<row r='4'><c r='A4'><v>5</v></c></row>");
        assertThat(csv(gap, ReadOptions.AUTOMATIC)).isEqualTo("time,x\n1,7\n2,\n3,5\n");
    }

    @Test
    void namesColumnsAfterBothLevelsOfAMergedHeader() {
        byte[] bytes = Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            Workbooks.row(sheet, 0, "", "North", "", "South");
            Workbooks.row(sheet, 1, "", "rain", "sun", "rain");
            Workbooks.row(sheet, 2, "date");
            Workbooks.row(sheet, 3, LocalDate.of(2020, 1, 1), 1, 2, 3);
        });
        assertThat(csv(bytes, ReadOptions.AUTOMATIC))
                .isEqualTo("time,North rain,North sun,South rain\n2020-01-01,1,2,3\n");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, not a readable .xlsx or .ods", "rain.csv, unpack it first"})
    void namesOtherArchives(String part, String advice) {
        assertThatThrownBy(() -> csv(Workbooks.zipped(Map.of(part, "")), ReadOptions.AUTOMATIC))
                .hasMessageContaining(advice);
    }

    private static byte[] uncalculated(byte[] workbook) {
        return Workbooks.edited(workbook, xml -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    }

    private static String csv(byte[] bytes, ReadOptions options) {
        return Tables.csv(Tables.read(bytes, options).table());
    }
}
