package org.nmpcgraph.series.read.options;

import java.util.List;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;

/** The file can be read in several ways, and only the user knows which. The message names the options to give. */
@SuppressWarnings("serial") // Never serialised.
public final class Question extends InputException {
    private final String situation;
    private final List<Answer> answers;

    /** One way to settle the question, with what it would mean. */
    public record Answer(Setting setting, String value, String meaning) {}

    public Question(String situation, List<Answer> answers) {
        super(situation + " Settle it with one of:"
                + answers.stream()
                        .map(answer -> "\n  " + answer.setting.option() + " " + answer.value + ": " + answer.meaning)
                        .collect(Collectors.joining()));
        this.situation = situation;
        this.answers = List.copyOf(answers);
    }

    /** What was found and where, with no word of options. */
    public String situation() {
        return situation;
    }

    public List<Answer> answers() {
        return answers;
    }

    public Question about(String source) {
        return new Question(source + ": " + situation, answers);
    }
}
