package org.nmpcgraph.picture.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GraphPictureTest {
    private static List<String> textsOf(Parameter parameter) throws Exception {
        Graph graph = new Sketch().add(parameter).at(0, 0).graph().withName("</title>\u0001");
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(new GraphPicture(graph, Annotations.NONE).svg())))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent())
                .toList();
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Parameter parameter = Parameter.of("p", "<b>&\"\u0007降水").withUnit("m²").withRange(new Range(0.5, 1e9));
        assertThat(textsOf(parameter)).containsExactly("<b>&\" 降水", "m² [0.5 .. 1e9]");
    }

    @Test
    void aLongNameWrapsOnceAndIsThenCutShort() throws Exception {
        Parameter parameter = Parameter.of("p", "Gross fixed capital formation of private households and non-profits");
        assertThat(textsOf(parameter.withMeasured(false)))
                .hasSize(2)
                .satisfies(lines -> assertThat(lines.get(0)).isEqualTo("(Gross fixed capital"))
                .satisfies(lines ->
                        assertThat(lines.get(1)).startsWith("formation").endsWith("…"));
    }

    /** The picture of one link whose effect is estimated within a range from 0 to 10, which ends at a whole spread. */
    private static String pictureOf(double estimate, boolean rejected) {
        Graph graph = new Sketch()
                .driver("A")
                .at(0, 0)
                .follows("f", "A")
                .at(170, 0)
                .measured("B", "f")
                .at(340, 0)
                .graph();
        EffectSize size =
                new EffectSize(OptionalDouble.of(1), "B", 0, estimate, 0, 10, 1, OptionalDouble.empty(), false);
        ArrowFinding finding = new ArrowFinding(Finding.SUPPORTED, ArrowFinding.Basis.CLEAR, "", Optional.of(size));
        return new GraphPicture(
                        graph,
                        new Annotations(Map.of(), Map.of(new Link("A", "f", 0), finding), Map.of(), rejected, Map.of()))
                .svg();
    }

    @Test
    void bothLinesOfALinkAreAsWideAsItsEstimateIsStrong() {
        assertThat(pictureOf(10, false).split("stroke-width=\"5\"", -1)).hasSize(3);
        assertThat(pictureOf(5, false).split("stroke-width=\"3.1\"", -1)).hasSize(3);
    }

    @Test
    void aRejectedGraphSaysSoAndHasBrokenLinesOfNoStrength() {
        assertThat(pictureOf(10, true))
                .contains("stroke-dasharray", Verdict.REJECTED.sentence())
                .doesNotContain("stroke-width=\"5\"");
        assertThat(pictureOf(10, false)).doesNotContain("stroke-dasharray", Verdict.REJECTED.sentence());
    }

    @Test
    void aDriverIsTintedInThePng() throws IOException {
        Graph graph = new Sketch().driver("A").at(500, -300).graph();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(new GraphPicture(graph, Annotations.NONE).png()));
        assertThat(image.getRGB(2, 2) & 0xffffff).isEqualTo(Ink.PAPER.rgb(false));
        assertThat(image.getRGB(image.getWidth() / 3, image.getHeight() / 2) & 0xffffff)
                .isEqualTo(Ink.DRIVER.rgb(false));
    }

    @Test
    void theFindingsOnAModulatorsInputsNeverOverlap() {
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 0; count < 200; count++) {
            double[] at = random.doubles(4, -300, 300).toArray();
            Graph graph = new Sketch()
                    .driver("A")
                    .at(at[0], at[1])
                    .driver("B")
                    .at(at[2], at[3])
                    .modulator("m", "A", "B")
                    .at(0, 0)
                    .graph();
            List<Position> badges = Link.allOf(graph).stream()
                    .map(new Diagram(graph)::badgePositionOf)
                    .toList();

            assertThat(badges.get(0).distanceTo(badges.get(1))).isGreaterThanOrEqualTo(2 * Badge.RADIUS);
        }
    }

    @Test
    void componentsOnTopOfEachOtherAndLinksToThemselvesCanBeDrawn() {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = new RandomEdits(seed).graphAfter(30);
            assertThat(new Diagram(graph).routes())
                    .hasSameSizeAs(Link.allOf(graph))
                    .allMatch(route -> Double.isFinite(
                            route.arrowAt().x() + route.arrowAt().y()));
        }
    }
}
