package org.nmpcgraph.forecast;

import java.util.List;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;

/** What each of the members that give a parameter makes of it, and how that is pooled. */
record Voices(List<MemberFuture> futures, List<double[]> values, Pool pool) {
    static Voices of(Model model, Parameter parameter, List<MemberFuture> all) {
        List<MemberFuture> giving =
                all.stream().filter(own -> own.run().gives(parameter)).toList();
        return new Voices(
                giving,
                giving.stream().map(own -> own.valuesOf(parameter)).toList(),
                model.poolFor(
                        parameter.id(),
                        giving.stream().map(MemberFuture::member).toList()));
    }

    double[] pooled() {
        return pool.ofSeries(values);
    }
}
