package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** Workbooks in the formats .xls and .ods. */
class OtherWorkbooksTest {
    private static final String ODS_HEADER =
            "<table-row><table-cell><p>time</p></table-cell><table-cell><p>x</p></table-cell></table-row>";

    @Test
    void readsAnXlsLikeItsTwin() throws IOException {
        FormsTest.assertReadsLikeTheTwin(xls());
        assertThat(Tables.lines(Tables.read(xls(), ReadOptions.AUTOMATIC.with(Setting.SHEET, "Hidden"))))
                .isEqualTo("time,x / 0,14.847 / 1,2 / 2,3");
    }

    @Test
    void refusesAnXlsThatIsLockedOrCutShort() throws IOException {
        byte[] whole = xls();
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "not a readable .xls");
        byte[] locked;
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            locked = xls();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(locked, "has a password");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            value-type='date' date-value='2020-01-31T00:00:00'    | value-type='float' value='14.847'><p>14,85</p>                  | 2020-01-31,14.847
            value-type='date' date-value='2020-01-31T00:59:59.99' | value-type='percentage' value='0.125'>                          | 2020-01-31T01:00,12.5
            value-type='time' time-value='PT01H02M03S'            | value-type='boolean' boolean-value='true'>                      | 3723,1
            value-type='float' value='2020'                       | value-type='string'><annotation><p>7</p></annotation><p>1,5</p> | 2020,1.5
            value-type='float' value='2020'                       | formula='of:=1/0' value-type='float' value='0'><p>#DIV/0!</p>   | 2020,
            value-type='time' time-value='P0Y0M1DT1H30M0.000S'    | value-type='float' value='1.5'>                                 | 91800,1.5
            value-type='float' value='2020'                       | ><p><ruby><ruby-base>7</ruby-base><ruby-text>8</ruby-text></ruby></p> | 2020,7
            """)
    void readsAnOdsCellByItsType(String time, String value, String expected) {
        byte[] bytes = ods(
                ODS_HEADER + "<table-row><table-cell " + time + "/><table-cell " + value + "</table-cell></table-row>");
        assertThat(Tables.lines(Tables.read(bytes, ReadOptions.AUTOMATIC))).isEqualTo("time,x / " + expected);
    }

    @Test
    void namesThePasswordOfAnXlsxOrOds() throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptedPackage");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            container.writeFilesystem(bytes);
            assertRefused(bytes.toByteArray(), "has a password");
        }
        assertRefused(
                Workbooks.zipped(Map.of(
                        "encrypted-package", "", "META-INF/manifest.xml", "<manifest><encryption-data/></manifest>")),
                "has a password");
    }

    @Test
    void unfoldsWhatAnOdsRepeatsButNotItsEmptyEdges() {
        byte[] bytes = ods(
                "<table-row number-rows-repeated='2'><table-cell number-columns-repeated='2' value-type='float' value='7'/>"
                        + "<table-cell number-columns-repeated='16382'/></table-row>"
                        + "<table-row number-rows-repeated='1048574'><table-cell number-columns-repeated='16384'/></table-row>");
        assertThat(Tables.lines(Tables.read(bytes, ReadOptions.AUTOMATIC)))
                .isEqualTo("time,column 1,column 2 / 1,7,7 / 2,7,7");
    }

    @Test
    void holdsAnOdsToTheLimits() {
        assertRefused(
                ods("<table-row><table-cell number-columns-repeated='2000000000'><p>1</p></table-cell></table-row>"),
                "10,000 columns");
        assertRefused(
                ods(ODS_HEADER + "<table-row number-rows-repeated='2000000000'/>" + ODS_HEADER), "5,000,000 rows");
        assertRefused(
                ods("<table-row number-rows-repeated='99999'><table-cell><p>" + "x".repeat(9999)
                        + "</p></table-cell></table-row>"),
                "250 MB");
        assertRefused(ods(" ".repeat(20 << 20)), "unpacks to more than");
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> Tables.read(bytes, ReadOptions.AUTOMATIC))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    /** The sheet comes after a hidden one that also holds a table. */
    private static byte[] ods(String rows) {
        return Workbooks.zipped(Map.of(
                "content.xml",
                "<document-content><style name='off'><table-properties display='false'/></style>"
                        + "<table name='Hidden' style-name='off'><table-row number-rows-repeated='9'><table-cell><p>1</p></table-cell></table-row></table>"
                        + "<table name='Data'>" + rows + "</table></document-content>"));
    }

    private static byte[] xls() throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            fill(workbook.createSheet("Hidden"), new Object[][] {{"t", "x"}, {0, 14.847}, {1, 2}, {2, 3}});
            fill(workbook.createSheet("Data"), new Object[][] {
                {"time", "=\"Ra\"&\"in\"", "Höhe"},
                {LocalDate.of(2020, 1, 1), "=3/2", 1200.25},
                {LocalDate.of(2020, 2, 1), "=1/0", -3},
                {LocalDate.of(2020, 3, 1), 0, "4"}
            });
            workbook.setSheetHidden(0, true);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static void fill(Sheet sheet, Object[][] rows) {
        CellStyle dates = sheet.getWorkbook().createCellStyle();
        dates.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("dd/mm/yy"));
        for (Object[] values : rows) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (Object value : values) {
                Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (value instanceof LocalDate date) {
                    cell.setCellValue(date);
                    cell.setCellStyle(dates);
                } else if (value.toString().startsWith("=")) {
                    cell.setCellFormula(value.toString().substring(1));
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
    }
}
