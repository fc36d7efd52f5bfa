package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nmpcgraph.model.Pool;

/** The application's {@link Pool} as equations, with nothing but sums, MIN and MAX. */
record Pooling(Pool pool, Equations equations) {
    /** Takes one value for each member. The name and the id are those of the parameter. */
    Formula of(List<Formula> members, String name, String id) {
        if (members.size() == 1) {
            return members.get(0);
        }
        UnaryOperator<Formula> limit = UnaryOperator.identity();
        if (Double.isFinite(pool.reach())) {
            Formula median = equations.add(Variable.aux(
                    equations.name(name + " median"),
                    medianOf(Arrays.stream(pool.seats()).mapToObj(members::get).toList()),
                    id,
                    "No fit counts for more than it would at a fixed distance from this."));
            limit = value -> value.atLeast(median.plus(-pool.reach())).atMost(median.plus(pool.reach()));
        }
        Formula sum = limit.apply(members.get(0)).times(pool.weightOf(0));
        for (int member = 1; member < members.size(); member++) {
            sum = sum.plus(limit.apply(members.get(member)).times(pool.weightOf(member)));
        }
        return sum;
    }

    /** Of five: neither the least nor the greatest of the first four can be it. */
    private static Formula medianOf(List<Formula> five) {
        Formula lower = five.get(0).atMost(five.get(1)).atLeast(five.get(2).atMost(five.get(3)));
        Formula upper = five.get(0).atLeast(five.get(1)).atMost(five.get(2).atLeast(five.get(3)));
        return lower.atMost(upper).atLeast(lower.atLeast(upper).atMost(five.get(4)));
    }
}
