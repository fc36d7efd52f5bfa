package org.nmpcgraph.files.xmile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nmpcgraph.files.Markup;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Writes equations as an XMILE 1.0 document. */
final class XmileText {
    private XmileText() {}

    static String of(Translation translation, List<String> remarks) {
        StringBuilder body = new StringBuilder();
        translation.equations().variables().forEach(variable -> body.append(element(variable)));
        translation.equations().lookups().forEach(lookup -> body.append(element(lookup)));
        List<String> view = XmileView.of(
                translation.structure().graph(), translation.equations().variables());
        Timing timing = translation.timing();
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <xmile version="1.0" xmlns="http://docs.oasis-open.org/xmile/ns/XMILE/v1.0">
              <header>
                %s
                <product version="1.0" lang="en">%s</product>
                %s
                %s
              </header>
              <sim_specs method="Euler" time_units="%s">
                <start>%s</start>
                <stop>%s</stop>
                <dt>%s</dt>
              </sim_specs>
              <model>
                <variables>
            %s    </variables>
                <views>
                  <view>
            %s      </view>
                </views>
              </model>
            </xmile>
            """.formatted(
                        Markup.element("vendor", Product.NAME),
                        Product.NAME,
                        Markup.element("name", translation.structure().graph().name()),
                        Markup.element("caption", String.join(" ", remarks)),
                        timing.unitName(),
                        PlainNumber.format(timing.start()),
                        PlainNumber.format(timing.stop()),
                        new BigDecimal(timing.dt()).toPlainString(),
                        body,
                        String.join("\n", view).indent(8));
    }

    private static String element(Variable variable) {
        List<String> children =
                new ArrayList<>(List.of(Markup.element("eqn", variable.formula().text())));
        variable.inflows().forEach(flow -> children.add(Markup.element("inflow", flow)));
        if (!variable.unit().isEmpty()) {
            children.add(Markup.element("units", variable.unit()));
        }
        if (!variable.remark().isBlank()) {
            children.add(Markup.element("doc", variable.remark().strip()));
        }
        return element(variable.kind().name().toLowerCase(Locale.ROOT), variable.name(), children);
    }

    private static String element(Lookup lookup) {
        return element("gf", lookup.name(), List.of(points("xpts", lookup.inputs()), points("ypts", lookup.outputs())));
    }

    private static String element(String tag, String name, List<String> children) {
        return ("<" + tag + " name=\"" + name + "\">\n"
                        + String.join("\n", children).indent(2) + "</" + tag + ">")
                .indent(6);
    }

    private static String points(String tag, double[] numbers) {
        return Markup.element(
                tag, Arrays.stream(numbers).mapToObj(PlainNumber::format).collect(Collectors.joining(",")));
    }
}
