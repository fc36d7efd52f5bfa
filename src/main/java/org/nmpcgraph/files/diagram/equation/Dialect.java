package org.nmpcgraph.files.diagram.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a format spells the words of an equation. */
public enum Dialect {
    XMILE(
            "(?i:if|then|else|and|or|not|mod)(?![\\p{L}\\p{N}_$.])",
            "(?:" + Dialect.QUOTED + "|[.$_\\p{L}\\p{N}\\P{ASCII}]++)++"),
    /** Names may hold spaces. */
    VENSIM(":[A-Za-z ]++:", Dialect.QUOTED + "|[_\\p{L}\\p{N}\\P{ASCII}][^-+*/^=<>(),;:\\[\\]{}\"]*+");

    public static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";

    private final Pattern word;

    /** What a word of an equation is. */
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL
    }

    record Token(Kind kind, String text) {}

    Dialect(String keyword, String name) {
        word = Pattern.compile("(?<comment>\\{[^{}]*+}|\\[[^\\[\\]]*+])"
                + "|(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?(?![\\p{L}_])|'[^']*+'|:NA:)"
                + "|(?<keyword>" + keyword + ")|(?<name>" + name + ")|<=|>=|<>|//|\\S");
    }

    /** Without comments and subscripts. A text in single quotes counts as a number. */
    List<Token> tokens(String equation) {
        List<Token> tokens = new ArrayList<>();
        Matcher found = word.matcher(equation);
        while (found.find()) {
            if (found.group("number") != null) {
                tokens.add(new Token(Kind.NUMBER, found.group()));
            } else if (found.group("name") != null) {
                tokens.add(new Token(Kind.NAME, found.group()));
            } else if (found.group("comment") == null) {
                tokens.add(new Token(
                        Kind.SYMBOL, found.group().toLowerCase(Locale.ROOT).replace(":", "")));
            }
        }
        return tokens;
    }
}
