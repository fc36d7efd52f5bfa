package org.nmpcgraph.files.diagram.drawn;

import java.util.Collection;

/** The ways in which a graph may differ from its diagram, in the order in which they are listed. */
public enum Remark {
    GUESSED("No mark or plain equation gives these arrows a direction, so it is a guess"),
    MARK_DISAGREES("These arrows follow their first mark, although the equation or another mark says otherwise"),
    FROM_EQUATION("These arrows have the direction that their equation gives while all variables are positive"),
    INSTANT("These arrows are delayed, or close a loop with no stock, but act at once unless they are made gradual"),
    GRADUAL("These arrows act gradually"),
    CONSTANT("Constants are left out"),
    TABLE("Tables are left out, since calibration learns the curves"),
    MARKED_TABLE("These tables have a marked arrow, so each is a parameter that follows the table's input"),
    ARRAY("Each of these arrays is one parameter"),
    MACRO("Macros are left out"),
    SPECIAL_STOCK("These conveyors, queues or ovens are plain stocks"),
    FIRST_VALUE("Arrows that only set a first value are left out"),
    OWN_CAUSE("These variables are no stocks, so their arrows to themselves are left out"),
    LOOSE_ARROW("Arrows that do not join two variables are left out"),
    UNDEFINED("Equations read these names, which the file does not define"),
    MODULE("These modules are flattened"),
    MISSING_MODULE("These modules have no content in the file, so each is one parameter"),
    COMMENT("The drawing's comments and loop labels are left out"),
    UNREAD("These entries define no variable, and are left out");

    private final String lead;

    Remark(String lead) {
        this.lead = lead;
    }

    /** One line of the list, which names every subject. */
    public String about(Collection<String> subjects) {
        return lead + ": " + String.join("; ", subjects) + ".";
    }
}
