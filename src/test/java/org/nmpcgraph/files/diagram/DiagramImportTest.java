package org.nmpcgraph.files.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nmpcgraph.files.diagram.Diagrams.arrowsOf;
import static org.nmpcgraph.files.diagram.Diagrams.named;
import static org.nmpcgraph.files.diagram.Diagrams.sketch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.Severity;
import org.nmpcgraph.graph.rules.WellFormedness;

class DiagramImportTest {
    @TempDir
    Path folder;

    private String remarks;

    @Test
    void anXmileStockIntegratesTheSumOfItsFlows() throws IOException {
        Graph graph = imported("""
                <xmile><macro name="twice"/><model><variables>
                  <stock name="Water\\nlevel"><eqn>rain</eqn><inflow>rain</inflow><outflow>"leak_rate"</outflow>
                    <units>m</units><doc>Depth &lt;b&gt;</doc></stock>
                  <flow name="rain"><eqn>3</eqn></flow>
                  <flow name="leak rate"><eqn>water_level / seal / tau</eqn></flow>
                  <aux name="tau"><eqn>4</eqn></aux>
                  <aux name="seal"><dimensions><dim name="side"/></dimensions><eqn>rain</eqn><gf><ypts>3,2,1</ypts></gf></aux>
                </variables><views><view isee:zoom="1">
                  <stock name="Water_level" x="300" y="100"/><flow name="rain" x="100" y="90" width="20" height="20"/>
                  <alias uid="7"><of>seal</of></alias>
                  <connector polarity="+" delay_mark="true"><from><alias uid="7"/></from><to>leak_rate</to></connector>
                </view></views></model></xmile>""");

        assertThat(arrowsOf(graph))
                .containsExactlyInAnyOrder(
                        "rain + Water level",
                        "leak rate - Water level",
                        "Water level + leak rate",
                        "seal + leak rate",
                        "rain - seal");
        Parameter level = named(graph, "Water level");
        assertThat(List.of(level.unit(), level.note())).containsExactly("m", "Depth <b>");
        assertThat(graph.get(level.input())).matches(ComponentType.INTEGRATIVE::matches);
        assertThat(level.position().y())
                .isEqualTo(named(graph, "rain").position().y());
        assertThat(level.position().x())
                .isGreaterThan(named(graph, "rain").position().x());
        assertThat(remarks)
                .contains(
                        "Constants are left out: tau.",
                        "Macros are left out: twice.",
                        "one parameter: seal.",
                        "says otherwise: seal → leak rate.",
                        "made gradual: seal → leak rate.");
    }

    @Test
    void modulesAreFlattenedAndTheirCopiesMerged() throws IOException {
        Graph graph = imported("""
                <xmile><model><variables><aux name="sun"/>
                  <module name="east" model_name="field"><connect to="sun" from=".sun"/></module>
                  <module name="west" model_name="field"><connect to="west.sun" from="east.crop"/></module>
                  <aux name="gap"><eqn>east.crop - west.crop</eqn></aux>
                </variables></model>
                <model name="field"><variables><aux name="sun" access="input"><eqn>1</eqn></aux>
                  <aux name="crop"><eqn>2 * sun</eqn></aux></variables></model></xmile>""");

        assertThat(arrowsOf(graph))
                .containsExactlyInAnyOrder(
                        "sun + east.crop",
                        "east.crop + west.sun",
                        "west.sun + west.crop",
                        "east.crop + gap",
                        "west.crop - gap");
    }

    @Test
    void anOlderStellaFileAndALoopOfEmptyModulesAreRead() throws IOException {
        Graph graph = imported("""
                <xmile><model><module name="Price"><display x="0" y="0"/></module>
                  <aux name="Demand"><eqn>0</eqn><display x="0" y="90"/></aux>
                  <display><connector polarity="-"><from>Price</from><to>Demand</to></connector></display>
                </model><model name="Price"><variables/></model></xmile>""");

        assertThat(arrowsOf(graph)).containsExactly("Price - Demand");
        assertThat(named(graph, "Demand").position().y())
                .isGreaterThan(named(graph, "Price").position().y());
    }

    @Test
    void vensimEquationsGiveTheArrowsWithoutASketch() throws IOException {
        Graph graph = imported("""
                :MACRO: HALF(x)
                HALF = x / 2 ~ ~ |
                :END OF MACRO:
                region: north, south ~ ~ |
                "Cash, net | €"[region] = INTEG(sales - \\
                    "Cash, net | €"[region] / tau, opening) ~ EUR [0,?] ~ What is "left. |
                sales = WITH LOOKUP(price, ([(0,0)-(9,9)],(0,9),(5,2),(9,-1))) ~ ~ |
                price:INTERPOLATE: ~ ~ |
                opening = INITIAL(price) ~ ~ |
                tau[north] == 2 ~~|
                tau[south] = 3 ~ ~ |
                dampening(0,1,2,9,5,1) ~ ~ |
                mood = A FUNCTION OF( sales) ~~|
                mood = dampening(sales) * Time ~ ~ |
                ****
                  .Control
                ****~ Settings |
                TIME STEP = 1 ~ ~ |
                """.replace("\n", "\r\n"));

        assertThat(arrowsOf(graph))
                .containsExactlyInAnyOrder(
                        "sales + Cash, net | €", "Cash, net | € - Cash, net | €", "price - sales", "sales - mood");
        assertThat(named(graph, "Cash, net | €").unit()).isEqualTo("EUR");
        assertThat(remarks)
                .contains(
                        "Macros are left out: HALF.",
                        "left out: opening; tau.",
                        "curves: dampening.",
                        "“region: north, south”");
    }

    @Test
    void aVensimSketchGivesPipesMarksAndShadows() throws IOException {
        Graph graph = imported("Pond = A FUNCTION OF( -drain) ~ ~ |\n" + sketch("""
                10,1,Pond,100,100,40,20,3,3,0,0
                12,2,48,300,100,10,8,0,3,0,0
                1,3,5,2,4,0,0,22,0,0,0
                1,4,5,1,100,0,0,22,0,0,0
                11,5,48,200,100,6,8,34,3,0,0
                10,6,drain,200,120,20,8,40,3,0,0
                12,7,0,9,9,9,9,8,7,0,0
                10,000 litres
                10,8,"silt, fine",200,30,20,8,8,3,0,0
                1,9,8,5,1,0,79,0,0,65,0
                *Second
                10,1,Pond,100,100,40,20,8,2,0,0
                10,2,Frogs,200,100,40,20,8,3,0,0
                1,3,1,2,1,0,115,0,0,64,0
                """));

        assertThat(arrowsOf(graph)).containsExactlyInAnyOrder("drain - Pond", "silt, fine - drain", "Pond + Frogs");
        assertThat(graph.get(named(graph, "Pond").input())).matches(ComponentType.INTEGRATIVE::matches);
        assertThat(remarks).contains("made gradual: silt, fine → drain.", "“10,000 litres”");
    }

    @Test
    void aDamagedOrForeignFileIsRefusedWithCauseAndPlace() {
        assertRefused(" ", "drawing.txt: The file is empty.");
        assertRefused("day,rain\n1,2\n", "no XMILE, Stella or Vensim diagram");
        assertRefused("<svg/>", "not XMILE: its first element is “svg”");
        assertRefused("<xmile/>", "holds no model");
        assertRefused("<xmile>\n<model>\n</xmile>", "damaged at line 3");
        assertRefused("{UTF-8}\na = b ~ ~ |\n\nb = c", "line 4 does not end");
        assertRefused("a = b ~ ~ |\n" + sketch("10,1,a,left,0,0,0,8,3\n"), "line 5: “left” should be a whole number");
        assertRefused("a = 1 ~ ~ |", "no variables other than constants");
        assertRefused(
                "<xmile><model><module name='a'/></model><model name='a'><module name='a'/></model></xmile>",
                "“a” contains itself");
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertRefused(
                "<!DOCTYPE xmile [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><xmile><model><aux name='a'><doc>&e;</doc></aux></model></xmile>",
                "The XML is damaged at line 1");
    }

    @Test
    void theLimitsForGraphFilesHold() {
        assertRefused("<xmile>" + "<a>".repeat(70), "limit of 64 levels");
        assertRefused(
                IntStream.range(0, 6000)
                        .mapToObj(at -> "v" + at + " = v" + (at + 1) + " ~ ~ |\n")
                        .collect(Collectors.joining()),
                "limit of 10,000 components");
    }

    private void assertRefused(String content, String message) {
        assertThatThrownBy(() -> imported(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Graph imported(String content) throws IOException {
        DiagramImport diagram = DiagramImport.read(Files.writeString(folder.resolve("drawing.txt"), content));
        remarks = String.join("\n", diagram.remarks(Answers.NONE));
        Graph graph = diagram.graph(Answers.NONE);
        assertThat(WellFormedness.check(graph)).noneMatch(problem -> problem.severity() == Severity.ERROR);
        assertThat(graph.components()).allMatch(component -> component.position() != null);
        return graph;
    }
}
