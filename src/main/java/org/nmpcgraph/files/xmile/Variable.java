package org.nmpcgraph.files.xmile;

import java.util.List;

/**
 * One equation of an XMILE model.
 *
 * @param formula for a stock, its first value
 * @param inflows for a stock, the flows that add up to its rate
 * @param owner the id of the component that it stands for, or the empty text
 */
record Variable(Kind kind, String name, Formula formula, List<String> inflows, String owner, String remark) {

    /** In lower case, XMILE's name for the element. */
    enum Kind {
        STOCK,
        FLOW,
        AUX
    }

    static Variable aux(String name, Formula formula, String owner, String remark) {
        return new Variable(Kind.AUX, name, formula, List.of(), owner, remark);
    }

    static Variable flow(String name, Formula formula, String owner) {
        return new Variable(Kind.FLOW, name, formula, List.of(), owner, "");
    }
}
