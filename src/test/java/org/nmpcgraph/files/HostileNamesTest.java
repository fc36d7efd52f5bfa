package org.nmpcgraph.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.StringReader;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.csv.ContributionsCsv;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.csv.FunctionsCsv;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.Exported;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.GraphPicture;
import org.nmpcgraph.series.Table;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Whatever the user calls things stays text in every export. */
class HostileNamesTest {
    private static final String MARKUP = "<b>&\"</svg><script>alert(1)</script>]]>";
    private static final String FORMULA = "=1+1";
    private static final int ROWS = 40;

    private static final Graph GRAPH = new Sketch()
            .add(Parameter.of("first", FORMULA).withUnit(MARKUP).withNote(MARKUP + "\u0000\uD800"))
            .add(Parameter.of("second", "Time"))
            .follows("@id", "first")
            .follows(MARKUP, "second")
            .summator("sum", "@id", MARKUP)
            .add(Parameter.of("output", MARKUP).withInput("sum").withUnit(MARKUP))
            .graph()
            .withName(MARKUP);

    private static final Table TABLE = new Table(
            Cistern.days(ROWS),
            List.of(
                    Cistern.column(FORMULA, ROWS, Math::sin),
                    Cistern.column("Time", ROWS, row -> Math.cos(0.4 * row)),
                    Cistern.column(
                            MARKUP, ROWS, row -> Math.sin(row) + Math.cos(0.4 * row) + 0.01 * Math.sin(row * row))));

    private static final CalibratedModel CALIBRATED = Cistern.calibrate(GRAPH, TABLE);
    private static final Scenario SCENARIO = Scenario.AS_IN_DATA.named(MARKUP).with("first", plan -> plan.withShift(1));
    private static final ScenarioForecast PROSPECT = ScenarioForecast.of(
            Horizon.AUTOMATIC.outset(CALIBRATED.model(), TABLE), Scenario.AS_IN_DATA, List.of(SCENARIO));

    @Test
    void inTheReportAndItsPictures() throws Exception {
        String html = Report.of(new LastModel(CALIBRATED, Optional.empty()), GRAPH)
                .with(PROSPECT)
                .html();
        List<String> charts = Pattern.compile("base64,([^\"]+)")
                .matcher(html)
                .results()
                .map(match -> new String(Base64.getDecoder().decode(match.group(1)), UTF_8))
                .toList();

        assertThat(html).doesNotContain("<b>", "<script", "\u0000").contains("<h1>&lt;b&gt;&amp;&quot;&lt;/svg&gt;");
        assertThat(charts).hasSize(2);
        for (String chart : charts) {
            assertThat(chart).doesNotContain("<b>", "<script");
            assertThat(parse(chart).getTextContent()).contains("<b>&\"");
        }
    }

    @Test
    void inTheGraphsSvg() throws Exception {
        Element svg = parse(new GraphPicture(GRAPH, Annotations.NONE).svg());

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getTextContent()).contains(MARKUP, FORMULA);
    }

    @Test
    void inXmile() throws Exception {
        Export xmile = ModelForm.XMILE.of(PROSPECT.outset(), SCENARIO);

        assertThat(parse(Exported.textOf(xmile))
                        .getElementsByTagName("name")
                        .item(0)
                        .getTextContent())
                .isEqualTo(MARKUP);
        // The diagram refers to the variables by their names.
        String declarations = Exported.textOf(xmile).replaceAll("(?s)<views.*</views>", "");
        assertThat(Pattern.compile(" name=\"([^\"]*)\"")
                        .matcher(declarations)
                        .results()
                        .map(match -> match.group(1)))
                .contains("Time_2", "quantity_1_1")
                .allMatch(name -> name.matches("[A-Za-z]\\w*"))
                .doesNotHaveDuplicates();
        assertThat(xmile.deviation().share()).isLessThan(0.01);
    }

    @Test
    void inPython() {
        String script = Exported.textOf(ModelForm.PYTHON.of(PROSPECT.outset(), SCENARIO));

        assertThat(script).doesNotContain("\u0000").contains("headers=[\"=1+1\", \"first\"]");
        assertThat(script.lines()
                        .filter(line ->
                                line.contains("alert(1)") && !line.strip().startsWith("#")))
                .containsExactly("    \"" + MARKUP.replace("\"", "\\\"") + "\": \"b_svg_script_alert_1_script\",");
    }

    @Test
    void inAWorkbook() throws Exception {
        Map<String, String> cells = Exported.cellsOf(ModelForm.WORKBOOK.of(PROSPECT.outset(), SCENARIO));

        assertThat(cells).containsEntry("Forecast!B1", "'" + FORMULA).containsEntry("Forecast!D1", "'" + MARKUP);
        assertThat(cells.values())
                .filteredOn(cell -> cell.startsWith("="))
                .isNotEmpty()
                .noneMatch(formula -> formula.contains("alert") || formula.endsWith(FORMULA));
    }

    @Test
    void inCsv() {
        Contributions shares = PROSPECT.outset().contributions((Parameter) GRAPH.get("output"), SCENARIO);

        assertThat(cellsOf(TableCsv.text(ContributionsCsv.table(shares))))
                .contains("'=1+1")
                .noneMatch(cell -> cell.startsWith("="));
        assertThat(cellsOf(FunctionsCsv.sheet(CALIBRATED.model()).csv()))
                .contains("'@id", MARKUP)
                .noneMatch(cell -> cell.matches("[=@].*"));
        assertThat(cellsOf(ForecastCsv.text(PROSPECT.forecast()))).contains(MARKUP + "_low");
    }

    private static List<String> cellsOf(String csv) {
        return CsvReader.builder().ofCsvRecord(csv).stream()
                .flatMap(line -> line.getFields().stream())
                .toList();
    }

    private static Element parse(String xml) throws Exception {
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        return parser.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    }
}
