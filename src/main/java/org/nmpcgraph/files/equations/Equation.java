package org.nmpcgraph.files.equations;

/**
 * A variable that follows from others at the same instant.
 *
 * @param owner the id of the component that it stands for
 * @param unit as the user typed it, or the empty text
 */
public record Equation(String name, Formula formula, String owner, String remark, String unit) {
    public Equation with(Formula newFormula) {
        return new Equation(name, newFormula, owner, remark, unit);
    }
}
