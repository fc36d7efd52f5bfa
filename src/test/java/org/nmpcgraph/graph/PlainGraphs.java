package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.List;

/** The graphs that users draw most, for tests. A cause that lowers starts with "-". */
public final class PlainGraphs {
    private PlainGraphs() {}

    /** The id of the link from a cause. */
    public static String linkFrom(String cause) {
        return "from" + cause;
    }

    /** The output is a sum of curves of its causes. A cause is a driver, unless it is the output. */
    public static Graph sum(String output, String... causes) {
        Sketch sketch = new Sketch();
        return sketch.measured(output, net(sketch, output, causes)).graph();
    }

    /** Such a sum builds up in the output. */
    public static Graph stock(String output, String... causes) {
        Sketch sketch = new Sketch();
        return sketch.buildsUp("fill", net(sketch, output, causes))
                .measured(output, "fill")
                .graph();
    }

    private static String net(Sketch sketch, String output, String... causes) {
        List<String> terms = new ArrayList<>();
        for (String cause : causes) {
            String name = cause.replace("-", "");
            if (!name.equals(output)) {
                sketch.driver(name);
            }
            Variant variant = name.equals(cause) ? Variant.PLUS_PLUS : Variant.PLUS_MINUS;
            sketch.add(Coupling.of(linkFrom(name), Coupling.Kind.SYNCHRONOUS, variant, name));
            terms.add(linkFrom(name));
        }
        if (terms.size() == 1) {
            return terms.get(0);
        }
        sketch.summator("net", terms.toArray(String[]::new));
        return "net";
    }
}
