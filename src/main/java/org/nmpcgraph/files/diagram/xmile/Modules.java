package org.nmpcgraph.files.diagram.xmile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.xml.XmlElement;

/** Unfolds a file's modules, and tells which variable a name means within each. */
final class Modules {
    private final Diagram diagram;
    private final Map<Key, XmlElement> models = new LinkedHashMap<>();
    private final List<Instance> instances = new ArrayList<>();
    private final Map<String, List<String>> pathsByName = new HashMap<>();
    private final Set<Key> defined = new HashSet<>();
    private final Map<Key, Key> sources = new HashMap<>();
    private long entries;

    Modules(XmlElement root, Diagram diagram) {
        this.diagram = diagram;
        root.all("model").forEach(model -> models.putIfAbsent(Key.of(model.attribute("name")), model));
        if (models.isEmpty()) {
            throw new InputException("The XMILE file holds no model.");
        }
        Set<Key> used = models.values().stream()
                .flatMap(model -> new Instance(List.of(), model).modules())
                .map(Modules::modelNameOf)
                .collect(Collectors.toSet());
        // The main model has no name, or is the first that is no module. Any other such model stands beside it.
        models.entrySet().stream()
                .filter(model -> !used.contains(model.getKey()))
                .sorted(Comparator.comparing(model -> !model.getKey().name().isEmpty()))
                .forEachOrdered(model -> unfold(
                        new Instance(
                                instances.isEmpty()
                                        ? List.of()
                                        : List.of(model.getKey().name()),
                                model.getValue()),
                        List.of()));
        if (instances.isEmpty()) {
            throw new InputException("The XMILE file has no main model: each is a module of another.");
        }
        instances.forEach(instance -> instance.modules().forEach(module -> connect(instance, module)));
    }

    List<Instance> instances() {
        return instances;
    }

    /** Stella draws the words of a causal loop diagram as modules with nothing in them. */
    boolean isEmpty(XmlElement module) {
        return modelOf(module).isEmpty();
    }

    boolean defines(Key key) {
        return defined.contains(key);
    }

    /** The variable of another module from which this one takes its value. */
    Optional<Key> sourceOf(Key key) {
        return Optional.ofNullable(sources.get(key));
    }

    /** Follows a copy to its original. An input with a name of its own is no copy. */
    Key original(Key key) {
        List<Key> chain = List.copyOf(Digraph.reach(
                List.of(key),
                copy -> sourceOf(copy).filter(source -> source.name().equals(key.name())).stream()
                        .toList()));
        return chain.get(chain.size() - 1);
    }

    Key resolve(List<String> path, String written) {
        return original(find(path, written));
    }

    private Key find(List<String> path, String written) {
        Key whole = Key.of(path, written);
        int quote = written.indexOf('"');
        int dot = written.lastIndexOf('.', quote < 0 ? written.length() : quote);
        if (defined.contains(whole) || dot < 0) {
            return whole;
        }
        List<String> named = Stream.of(written.substring(0, dot).split("\\."))
                .map(module -> Key.of(module).name())
                .filter(module -> !module.isEmpty())
                .toList();
        // A leading dot means the main model. Otherwise the nearest module of that name is meant.
        List<List<String>> scopes = new ArrayList<>(written.startsWith(".") ? List.of(named) : List.of());
        for (int depth = path.size(); depth >= 0; depth--) {
            scopes.add(Stream.concat(path.stream().limit(depth), named.stream()).toList());
        }
        named.forEach(module -> scopes.add(pathsByName.getOrDefault(module, path)));
        return scopes.stream()
                .map(scope -> Key.of(scope, written.substring(dot + 1)))
                .filter(defined::contains)
                .findFirst()
                .orElse(whole);
    }

    private void unfold(Instance instance, List<Key> within) {
        entries += Instance.entriesOf(instance.model()).count();
        Diagram.requireFits(entries);
        instances.add(instance);
        instance.variables().forEach(variable -> defined.add(instance.keyOf(variable)));
        for (XmlElement module : instance.modules().toList()) {
            String name = Key.readable(module.attribute("name"));
            if (isEmpty(module)) {
                defined.add(instance.keyOf(module));
            } else if (within.contains(modelNameOf(module))) {
                throw new InputException("The module " + Names.quoted(name) + " contains itself.");
            } else if (within.size() == JsonReader.MAX_DEPTH) {
                throw new InputException("The module " + Names.quoted(name) + " passes the limit of "
                        + JsonReader.MAX_DEPTH + " levels of nesting.");
            } else {
                diagram.remark(Remark.MODULE, name);
                pathsByName.putIfAbsent(instance.keyOf(module).name(), instance.pathInto(module));
                unfold(
                        new Instance(instance.pathInto(module), modelOf(module).orElseThrow()),
                        Stream.concat(within.stream(), Stream.of(modelNameOf(module)))
                                .toList());
            }
        }
    }

    private void connect(Instance owner, XmlElement module) {
        module.all("connect").forEach(wire -> {
            Key input = find(owner.pathInto(module), wire.attribute("to"));
            Key source = find(owner.path(), wire.attribute("from"));
            // Wires in a ring would leave no original.
            if (defines(input) && defines(source) && !original(source).equals(input)) {
                sources.putIfAbsent(input, source);
            }
        });
    }

    private Optional<XmlElement> modelOf(XmlElement module) {
        return Optional.ofNullable(models.get(modelNameOf(module))).filter(Modules::hasContent);
    }

    private static boolean hasContent(XmlElement model) {
        return Instance.entriesOf(model)
                .anyMatch(entry -> Instance.isVariable(entry) || entry.tag().equals("module"));
    }

    private static Key modelNameOf(XmlElement module) {
        String model = module.attribute("model_name");
        return Key.of(model.isEmpty() ? module.attribute("name") : model);
    }
}
