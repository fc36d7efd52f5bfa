package org.nmpcgraph.files.xmile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.export.Exported;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.xml.XmlElement;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class XmileViewTest {
    private static Document document;

    @BeforeAll
    static void export() throws Exception {
        String text = Exported.textOf(ModelForm.XMILE_WITH_HISTORY.of(
                Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE), Scenario.AS_IN_DATA));
        document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)));
    }

    @Test
    void everyVariableIsDrawnOnceAsWhatItIs() throws XPathExpressionException {
        for (String kind : List.of("stock", "flow", "aux")) {
            assertThat(texts("//view/" + kind + "/@name"))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(texts("//variables/" + kind + "/@name"));
        }
    }

    @Test
    void connectorsCarryTheSignsOfTheirEquations() throws XPathExpressionException {
        Formula rain = new Formula.Name("rain");
        Formula level = new Formula.Name("level");
        Formula falling = new Lookup("curve", new double[] {0, 5}, new double[] {2, 1}).at(level);

        assertThat(Polarity.of(rain.plus(falling), "rain")).contains(Sign.PLUS);
        assertThat(Polarity.of(rain.plus(falling), "level")).contains(Sign.MINUS);
        assertThat(Polarity.of(rain.times(level), "level")).isEmpty();
        assertThat(texts("//connector/@polarity")).containsOnly("+", "-");
    }

    @Test
    void noTwoSymbolsShareAPlace() throws XPathExpressionException {
        List<String> across = texts("//view/*/@x");
        List<String> down = texts("//view/*/@y");

        assertThat(IntStream.range(0, across.size()).mapToObj(at -> across.get(at) + " " + down.get(at)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void theConnectorsAreWhatTheEquationsRead() throws XPathExpressionException {
        List<String> drawn = texts("//view/*/@name");
        for (String name : drawn) {
            String into = "//connector[to='" + name + "']/from";
            List<String> connected = new ArrayList<>(texts(into + "[not(alias)]"));
            connected.addAll(texts("//view/alias[@uid=" + into + "/alias/@uid]/of"));
            List<String> read = Pattern.compile("\\w+")
                    .matcher(texts("//variables/*[@name='" + name + "']/eqn").get(0))
                    .results()
                    .map(MatchResult::group)
                    .toList();

            assertThat(read).as(name).doesNotContain("DT");
            assertThat(connected)
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(
                            drawn.stream().filter(read::contains).toList());
        }
    }

    @Test
    void theLayoutIsTheUsers() {
        Graph graph = Moves.to(
                new Graph("", List.of(Parameter.of("a", "A"), Parameter.of("b", "B"))),
                Map.of("a", new Position(-130, 400), "b", new Position(260, 0)));

        assertThat(XmileView.of(
                        graph,
                        List.of(Variable.aux("A", Formula.of(1), "a", ""), Variable.aux("B", Formula.of(1), "b", ""))))
                .contains(
                        XmlElement.of("aux").with("name", "A").with("x", 260.0).with("y", 560.0),
                        XmlElement.of("aux").with("name", "B").with("x", 650.0).with("y", 160.0));
    }

    private static List<String> texts(String path) throws XPathExpressionException {
        NodeList found =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(found::item)
                .map(Node::getTextContent)
                .toList();
    }
}
