package org.nmpcgraph.files.xmile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.xml.XmlElement;

/** Writes equations as an XMILE 1.0 document. */
final class XmileText {
    private XmileText() {}

    static String of(Translation translation, List<String> remarks) {
        Graph graph = translation.listing().model().graph();
        Equations equations = translation.equations();
        List<XmlElement> variables = Stream.concat(
                        equations.variables().stream().map(XmileText::element),
                        equations.lookups().stream().map(XmileText::element))
                .toList();
        XmlElement header = XmlElement.of(
                "header",
                XmlElement.of("vendor", Product.NAME),
                XmlElement.of("product", Product.NAME).with("version", "1.0").with("lang", "en"),
                XmlElement.of("name", graph.name()),
                XmlElement.of("caption", String.join(" ", remarks)));
        XmlElement model = XmlElement.of(
                "model",
                XmlElement.of("variables", variables),
                XmlElement.of("views", XmlElement.of("view", XmileView.of(graph, equations.variables()))));
        return XmlElement.of("xmile", header, element(translation.timing()), model)
                .with("version", "1.0")
                .document("http://docs.oasis-open.org/xmile/ns/XMILE/v1.0");
    }

    private static XmlElement element(Timing timing) {
        return XmlElement.of(
                        "sim_specs",
                        XmlElement.of("start", PlainNumber.format(timing.start())),
                        XmlElement.of("stop", PlainNumber.format(timing.stop())),
                        XmlElement.of("dt", new BigDecimal(timing.dt()).toPlainString()))
                .with("method", "Euler")
                .with("time_units", timing.unitName());
    }

    private static XmlElement element(Variable variable) {
        List<XmlElement> children =
                new ArrayList<>(List.of(XmlElement.of("eqn", new XmileNotation().of(variable.formula()))));
        variable.inflows().forEach(flow -> children.add(XmlElement.of("inflow", flow)));
        if (!variable.unit().isEmpty()) {
            children.add(XmlElement.of("units", variable.unit()));
        }
        if (!variable.remark().isBlank()) {
            children.add(XmlElement.of("doc", variable.remark().strip()));
        }
        return XmlElement.of(variable.kind().name().toLowerCase(Locale.ROOT), children)
                .with("name", variable.name());
    }

    private static XmlElement element(Lookup lookup) {
        return XmlElement.of("gf", points("xpts", lookup.inputs()), points("ypts", lookup.outputs()))
                .with("name", lookup.name());
    }

    private static XmlElement points(String tag, double[] numbers) {
        return XmlElement.of(
                tag, Arrays.stream(numbers).mapToObj(PlainNumber::format).collect(Collectors.joining(",")));
    }
}
