package org.nmpcgraph.files.equations;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives out plain identifiers, which every tool reads alike: ASCII letters, digits and single underscores. They differ
 * in more than case, and none is a word of the language.
 */
public final class Identifiers {
    private static final int LONGEST = 60;
    private static final String RESERVED = """
            and or not mod if then else std isee self time dt starttime stoptime saveper time_step initial_time
            final_time abs arccos arcsin arctan cos exp inf int ln log10 max min pi sin sqrt tan exprnd lognormal
            normal poisson random delay delay1 delay3 delayn forcst smth1 smth3 smthn trend pulse ramp step
            if_then_else init previous integ lookup lookupinv safediv size sum mean rank gammaln nan
            step_length local_day
            """;

    private final Set<String> taken = new HashSet<>(RESERVED.lines()
            .flatMap(line -> Pattern.compile(" ").splitAsStream(line))
            .toList());

    void reserve(String name) {
        taken.add(name.toLowerCase(Locale.ROOT));
    }

    /** A name as like the wish as the languages allow. */
    public String claim(String wish) {
        String plain = Normalizer.normalize(wish, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_");
        plain = plain.substring(0, Math.min(plain.length(), LONGEST)).replaceAll("^_|_$", "");
        // PySD would read "Notes" as NOT es.
        if (plain.matches("(?i)|(\\d|not).*")) {
            plain = plain.isEmpty() ? "quantity" : "quantity_" + plain;
        }
        String name = plain;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = plain + "_" + count;
        }
        return name;
    }
}
