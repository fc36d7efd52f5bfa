package org.nmpcgraph.files.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.DefinedTracks;
import org.nmpcgraph.forecast.MemberStart;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.TimeAxis;

/**
 * Puts a {@link Listing} together: the series, a copy of the graph for each fit, and each parameter as the pool of its
 * copies.
 */
final class Lister {
    private final Prospect prospect;
    private final Model model;
    private final Structure structure;
    private final Vocabulary words;
    private final SeriesLister series;
    private final List<Equation> results = new ArrayList<>();

    /** The parameters that formulas compute from the pooled ones, and what stands for each component on the way. */
    private final Set<String> defined;

    private final Map<String, Formula> definitions = new HashMap<>();

    Lister(Prospect prospect) {
        this.prospect = prospect;
        model = prospect.model();
        structure = model.structure();
        defined = DefinedTracks.idsIn(model);
        words = new Vocabulary(model.graph());
        series = new SeriesLister(prospect, words);
    }

    Listing list(boolean withHistory) {
        List<FitLister> copies = new ArrayList<>();
        for (MemberStart start : prospect.forecaster().starts()) {
            copies.add(new FitLister(structure, start, copies.size() + 1, words, series));
        }
        Map<String, Parameter> outputs = new LinkedHashMap<>();
        for (Parameter parameter : model.graph().parameters()) {
            if (!parameter.isDriver()) {
                outputs.put(words.nameOf(parameter), parameter);
                if (!defined.contains(parameter.id())) {
                    addPool(
                            parameter,
                            copies.stream()
                                    .filter(copy -> copy.gives(parameter))
                                    .toList());
                }
            }
        }
        outputs.values().forEach(output -> computed(output.id()));
        List<Fit> fits = copies.stream()
                .filter(copy -> copy.member().withGraph())
                .map(FitLister::fit)
                .toList();
        TimeAxis time = prospect.table().time();
        SeriesLister.Kept kept = withHistory ? series.all() : series.fromOrigin();
        return new Listing(
                model,
                time.slice(kept.firstRow(), time.size()),
                prospect.origin() - kept.firstRow(),
                kept.series(),
                fits,
                results,
                outputs);
    }

    private void addPool(Parameter parameter, List<FitLister> giving) {
        Range range = model.rangeOf(parameter.id());
        if (giving.size() == 1) {
            addOutput(parameter, giving.get(0).shown(parameter).within(range), "");
            return;
        }
        String name = words.nameOf(parameter);
        List<Formula> members = giving.stream()
                .map(copy -> {
                    Formula shown = copy.shown(parameter).within(range);
                    return shown instanceof Formula.Name
                            ? shown
                            : add(name + " by fit " + copy.number(), shown, parameter, "");
                })
                .toList();
        Pooling pooling = new Pooling(
                model.poolFor(
                        parameter.id(), giving.stream().map(FitLister::member).toList()),
                members);
        addOutput(
                parameter,
                pooling.mean(median -> add(
                        name + " median",
                        median,
                        parameter,
                        "No fit counts for more than it would at a fixed distance from this.")),
                "The weighted mean of the fits.");
    }

    /** A component as a definition reads it. Its equation is added at its first mention. */
    private Formula computed(String id) {
        Component component = model.graph().get(id);
        Optional<Parameter> forecast = (component instanceof Parameter parameter
                        ? Stream.of(parameter)
                        : structure.namesOf(id).stream())
                .filter(name -> !defined.contains(name.id()))
                .findFirst();
        if (forecast.isPresent()) {
            return new Formula.Name(words.nameOf(forecast.get()))
                    .within(forecast.get().isDriver() ? forecast.get().range() : Range.UNBOUNDED);
        }
        if (!definitions.containsKey(id)) {
            Formula formula = Builtin.translate(Definitions.expressionOf(component), this::computed);
            String name = component instanceof Parameter parameter ? words.nameOf(parameter) : words.claim(id);
            if (component instanceof Parameter parameter) {
                addOutput(parameter, formula.within(parameter.range()), "");
            } else {
                results.add(new Equation(name, formula, id, Sentences.of(model.graph(), id), ""));
            }
            definitions.put(id, new Formula.Name(name));
        }
        return Objects.requireNonNull(definitions.get(id));
    }

    private void addOutput(Parameter parameter, Formula formula, String remark) {
        results.add(new Equation(
                words.nameOf(parameter),
                formula,
                parameter.id(),
                Vocabulary.remarkOn(parameter, remark),
                parameter.unit()));
    }

    private Formula add(String wish, Formula formula, Parameter parameter, String remark) {
        String name = words.claim(wish);
        results.add(new Equation(name, formula, parameter.id(), remark, parameter.unit()));
        return new Formula.Name(name);
    }
}
