package org.nmpcgraph.files.xmile;

import java.util.List;
import org.nmpcgraph.files.equations.Formula;

/**
 * One equation of an XMILE model.
 *
 * @param formula for a stock, its first value
 * @param inflows for a stock, the flows that add up to its rate
 * @param owner the id of the component that it stands for, or the empty text
 * @param unit as XMILE spells it, or the empty text
 * @param fit the number of the fit that it belongs to, or 0 for none
 */
record Variable(
        Kind kind,
        String name,
        Formula formula,
        List<String> inflows,
        String owner,
        String remark,
        String unit,
        int fit) {

    /** In lower case, XMILE's name for the element. */
    enum Kind {
        STOCK,
        FLOW,
        AUX
    }

    static Variable aux(String name, Formula formula, String owner, String remark) {
        return new Variable(Kind.AUX, name, formula, List.of(), owner, remark, "", 0);
    }

    static Variable flow(String name, Formula formula, String owner) {
        return new Variable(Kind.FLOW, name, formula, List.of(), owner, "", "", 0);
    }

    static Variable stock(String name, Formula first, List<String> inflows, String owner, String remark) {
        return new Variable(Kind.STOCK, name, first, inflows, owner, remark, "", 0);
    }

    Variable withUnit(String newUnit) {
        return new Variable(kind, name, formula, inflows, owner, remark, newUnit, fit);
    }

    Variable inFit(int number) {
        return new Variable(kind, name, formula, inflows, owner, remark, unit, number);
    }
}
