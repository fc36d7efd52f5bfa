package org.nmpcgraph.graph.words;

import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;

/**
 * What a chain of functions says about its two ends.
 *
 * @param integrations integrative couplings on the way less differential ones; words exist for -1, 0 and 1
 */
record Claim(String cause, Sign causeSign, int integrations, Sign direction, String effect) {

    static int integrationsOf(Coupling.Kind kind) {
        return switch (kind) {
            case INTEGRATIVE -> 1;
            case SYNCHRONOUS -> 0;
            case DIFFERENTIAL -> -1;
        };
    }

    static Claim of(String cause, Coupling.Kind kind, Variant variant, String effect) {
        return new Claim(cause, variant.inputSign(), integrationsOf(kind), variant.direction(), effect);
    }

    boolean canPass(Coupling coupling) {
        return Math.abs(integrations + integrationsOf(coupling.kind())) <= 1;
    }

    Claim through(Coupling coupling) {
        Sign turned = direction.times(coupling.variant().direction());
        return new Claim(cause, causeSign, integrations + integrationsOf(coupling.kind()), turned, effect);
    }

    Claim through(Sign sign) {
        return new Claim(cause, causeSign, integrations, direction.times(sign), effect);
    }

    Claim from(String newCause) {
        return new Claim(newCause, causeSign, integrations, direction, effect);
    }

    Claim on(String newEffect) {
        return new Claim(cause, causeSign, integrations, direction, newEffect);
    }

    String sentence() {
        Sign effectSign = causeSign.times(direction);
        return "The " + (integrations < 0 ? rate(cause, causeSign) : level(cause, causeSign)) + ", the "
                + (integrations > 0 ? rate(effect, effectSign) : level(effect, effectSign)) + ".";
    }

    private static String level(String quantity, Sign sign) {
        return (sign == Sign.PLUS ? "higher " : "lower ") + quantity;
    }

    private static String rate(String quantity, Sign sign) {
        return "faster " + quantity + (sign == Sign.PLUS ? " grows" : " falls");
    }
}
