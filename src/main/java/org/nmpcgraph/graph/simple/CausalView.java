package org.nmpcgraph.graph.simple;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.edit.Removal;

/** Projects a graph onto its parameters and the arrows between them. The hidden stages of gradual links do not show. */
public final class CausalView {
    private final Graph graph;
    private final Set<String> stageParts;

    public CausalView(Graph graph) {
        this.graph = graph;
        stageParts = LinkPatterns.stageParts(graph);
    }

    public boolean shows(String id) {
        return graph.find(id).filter(Parameter.class::isInstance).isPresent() && !stageParts.contains(id);
    }

    public List<Parameter> parameters() {
        return graph.parameters().stream()
                .filter(parameter -> shows(parameter.id()))
                .toList();
    }

    /** One for each cause and effect. */
    public List<CausalArrow> arrows() {
        Map<Link, List<CausalArrow.Strand>> strands = new LinkedHashMap<>();
        for (Link handle : Link.allOf(graph)) {
            Component target = graph.get(handle.target());
            String start = target instanceof Coupling
                    ? LinkPatterns.first(graph, target.id()).input()
                    : handle.source();
            String cause = start == null || stageParts.contains(target.id()) ? null : nameOf(start);
            boolean onlyNames = target.id().equals(cause) && !target.id().equals(start);
            if (cause != null && !onlyNames) {
                waysFrom(handle)
                        .forEach((effect, path) -> strands.computeIfAbsent(
                                        new Link(cause, effect, 0), key -> new ArrayList<>())
                                .add(new CausalArrow.Strand(path)));
            }
        }
        return strands.entrySet().stream()
                .map(entry -> arrow(entry.getKey(), entry.getValue()))
                .toList();
    }

    public Optional<CausalArrow> arrowBetween(String cause, String effect) {
        return arrows().stream()
                .filter(arrow -> arrow.cause().equals(cause) && arrow.effect().equals(effect))
                .findFirst();
    }

    /** The parameter that shows for a component: itself, or the first that names it. */
    private @Nullable String nameOf(String id) {
        if (graph.get(id) instanceof Parameter) {
            return shows(id) ? id : null;
        }
        return Ids.of(graph.consumersOf(id)).stream()
                .filter(this::shows)
                .findFirst()
                .orElse(null);
    }

    /** The shortest way to each parameter that is reached first. */
    private Map<String, List<Link>> waysFrom(Link handle) {
        Map<String, List<Link>> ways = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>(Set.of(handle.target()));
        Deque<List<Link>> pending = new ArrayDeque<>(List.of(List.of(handle)));
        while (!pending.isEmpty()) {
            List<Link> path = pending.remove();
            String end = path.get(path.size() - 1).target();
            String effect = nameOf(end);
            if (effect != null) {
                ways.putIfAbsent(effect, path);
                continue;
            }
            for (Component reader : graph.consumersOf(end)) {
                if (seen.add(reader.id())) {
                    Link onward = new Link(end, reader.id(), reader.sources().indexOf(end));
                    pending.add(Stream.concat(path.stream(), Stream.of(onward)).toList());
                }
            }
        }
        return ways;
    }

    private CausalArrow arrow(Link ends, List<CausalArrow.Strand> strands) {
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        Set<LinkTrait> traits = EnumSet.noneOf(LinkTrait.class);
        for (CausalArrow.Strand strand : strands) {
            signs.add(strand.signIn(graph));
            for (Link link : strand.path()) {
                if (graph.get(link.target()) instanceof Coupling && !stageParts.contains(link.target())) {
                    Stream.of(LinkTrait.values())
                            .filter(trait -> trait.holds(graph, link.target()))
                            .forEach(traits::add);
                }
            }
        }
        boolean oneWay = signs.size() == 1 && !traits.contains(LinkTrait.VALLEY);
        return new CausalArrow(
                ends.source(),
                ends.target(),
                List.copyOf(strands),
                signs.stream().filter(sign -> oneWay).findFirst(),
                Collections.unmodifiableSet(traits));
    }

    /** The chosen parameters, with all the components that make up the arrows among them. */
    public Set<String> withArrowsAmong(Set<String> chosen) {
        Set<String> ids = new LinkedHashSet<>(chosen);
        arrows().stream()
                .filter(arrow -> chosen.contains(arrow.cause()) && chosen.contains(arrow.effect()))
                .flatMap(CausalArrow::passed)
                .forEach(id -> {
                    ids.add(id);
                    if (graph.get(id) instanceof Coupling) {
                        LinkPatterns.stages(graph, id).forEach(stage -> ids.addAll(Ids.of(stage.parts())));
                    }
                });
        return ids;
    }

    /** Removes arrows, parameters with their arrows, and whatever served only those. */
    public Graph without(Set<String> components, Set<Link> links) {
        Set<Link> doomed = arrows().stream()
                .filter(arrow -> arrow.isAmong(graph, components, links)
                        || components.contains(arrow.cause())
                        || components.contains(arrow.effect()))
                .map(CausalArrow::key)
                .collect(Collectors.toSet());
        Set<String> parameters = components.stream().filter(this::shows).collect(Collectors.toSet());
        if (doomed.isEmpty()) {
            return Removal.components(graph, components);
        }
        // Each cut renumbers inputs and may dissolve an operator, so the next is looked for afresh.
        CausalView rest = this;
        for (Link cut = nextCut(doomed); cut != null; cut = rest.nextCut(doomed)) {
            rest = new CausalView(Removal.influence(rest.graph, cut));
        }
        return Removal.components(rest.graph, parameters);
    }

    /** The last link that a strand has to itself, before it joins another cause's. */
    private @Nullable Link nextCut(Set<Link> doomed) {
        return arrows().stream()
                .filter(arrow -> doomed.contains(arrow.key()))
                .map(arrow -> arrow.strands().get(0).path())
                .findFirst()
                .map(path -> path.stream()
                        .filter(link ->
                                graph.get(link.target()).sources().size() > 1 && !stageParts.contains(link.target()))
                        .findFirst()
                        .orElse(path.get(path.size() - 1)))
                .orElse(null);
    }
}
