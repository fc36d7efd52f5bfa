package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nmpcgraph.model.Pool;

/** The application's {@link Pool} as a formula, with nothing but sums, MIN and MAX. It takes a value of each member. */
record Pooling(Pool pool, List<Formula> members) {
    /** The median is read many times, so the caller may put a variable in its place. */
    Formula mean(UnaryOperator<Formula> naming) {
        UnaryOperator<Formula> limit = UnaryOperator.identity();
        if (Double.isFinite(pool.reach())) {
            List<Formula> seats =
                    Arrays.stream(pool.seats()).mapToObj(members::get).toList();
            Formula median = seats.stream()
                    .filter(seat -> 2 * Collections.frequency(seats, seat) > seats.size())
                    .findFirst()
                    .orElseGet(() -> naming.apply(medianOf(seats)));
            limit = value -> value.equals(median)
                    ? value
                    : value.atLeast(median.plus(-pool.reach())).atMost(median.plus(pool.reach()));
        }
        Formula sum = Formula.Constant.ZERO;
        for (int member = 0; member < members.size(); member++) {
            sum = sum.plus(pool.weightOf(member), limit.apply(members.get(member)));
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
