package org.nmpcgraph.graph.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.words.Labels;

/** The rules, errors first. A problem's code is the name of the rule that it breaks. */
public enum Rule {
    MISSING_INPUT(Severity.ERROR),
    TOO_FEW_INPUTS(Severity.ERROR),
    TOO_MANY_INPUTS(Severity.ERROR),
    REPEATED_INPUT(Severity.ERROR),
    DIRECT_FEEDBACK(Severity.ERROR),
    MISPLACED_DELAY(Severity.ERROR),
    UNUSED_OUTPUT(Severity.ERROR),
    NO_SOURCE(Severity.ERROR),
    NO_EVIDENCE(Severity.ERROR),
    PARAMETER_RING(Severity.ERROR),
    LATENT_DRIVER(Severity.ERROR),
    EMPTY_RANGE(Severity.ERROR),
    DISJOINT_RANGES(Severity.ERROR),
    NOTHING_TO_PREDICT(Severity.ERROR),
    BAD_FORMULA(Severity.ERROR),
    FORMULA_AGAINST_ARROW(Severity.ERROR),
    MISPLACED_START(Severity.ERROR),
    ISOLATED_PARAMETER(Severity.WARNING),
    DUPLICATE_NAME(Severity.WARNING),
    LOOP_WITHOUT_DELAY(Severity.WARNING);

    private final Severity severity;
    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Rule(Severity severity) {
        this.severity = severity;
    }

    /** Empty for a problem that another layer found, such as a driver with no column. */
    public static Optional<Rule> of(Problem problem) {
        return Arrays.stream(values())
                .filter(rule -> rule.code.equals(problem.code()))
                .findFirst();
    }

    public String code() {
        return code;
    }

    Problem brokenBy(List<String> components, String message) {
        return new Problem(code, severity, components, Labels.capitalised(message));
    }

    Problem brokenBy(Component component, String message) {
        return brokenBy(List.of(component.id()), message);
    }
}
