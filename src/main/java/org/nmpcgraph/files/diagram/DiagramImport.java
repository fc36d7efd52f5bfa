package org.nmpcgraph.files.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.files.diagram.vensim.VensimDiagram;
import org.nmpcgraph.files.diagram.xmile.XmileDiagram;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.picture.layout.Spreading;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;

/** A diagram that has been read, with what is left to ask. The window and the command both come through here. */
public final class DiagramImport {
    public static final List<String> EXTENSIONS = List.of(".mdl", ".stmx", ".itmx", ".xmile", ".xml");

    private static final String ALWAYS =
            "Equations, first values and run settings are not kept. The causes of a variable add up, and calibration learns a curve for each.";

    private final String name;
    private final Diagram diagram;
    private final Quantities quantities;
    private final Map<Influence, Effect> effects;
    private final List<Influence> slowLinks;

    private DiagramImport(String name, Diagram diagram) {
        this.name = name;
        this.diagram = diagram;
        quantities = new Quantities(diagram);
        if (quantities.names().isEmpty()) {
            throw new InputException("The diagram has no variables other than constants and tables.");
        }
        effects = Directions.of(diagram, quantities);
        Diagram.requireFits((long) quantities.names().size() + effects.size());
        Set<String> stocks = quantities.namesOf(Role.STOCK);
        slowLinks = SlowLinks.among(effects, stocks::contains);
    }

    public static boolean isNamedLikeOne(Path file) {
        return EXTENSIONS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /**
     * Reads XMILE or Vensim's text, whichever the file holds.
     *
     * @throws InputException if it is neither, is damaged, or passes a limit for graph files
     */
    public static DiagramImport read(Path file) {
        String text = JsonReader.textOf(file);
        String fileName = String.valueOf(file.getFileName());
        try {
            return new DiagramImport(fileName.replaceFirst("\\.[^.]*$", ""), parse(text));
        } catch (InputException fault) {
            throw new InputException(fileName + ": " + fault.getMessage(), fault);
        }
    }

    private static Diagram parse(String text) {
        if (text.stripLeading().startsWith("<")) {
            return XmileDiagram.read(text.stripLeading());
        }
        if (VensimDiagram.recognises(text)) {
            return VensimDiagram.read(text);
        }
        throw new InputException(
                text.isBlank()
                        ? "The file is empty."
                        : "This is no XMILE, Stella or Vensim diagram. In Vensim save it as .mdl, and in Stella as .stmx.");
    }

    /** Such as "12 variables and 15 arrows". */
    public String size() {
        return Counts.of(quantities.names().size(), "variable") + " and " + Counts.of(effects.size(), "arrow");
    }

    /** The arrows whose direction the diagram leaves open, each with the guess that holds without an answer. */
    public Map<Influence, Sign> questions() {
        Map<Influence, Sign> guesses = new LinkedHashMap<>();
        effects.forEach((influence, effect) -> {
            if (!effect.plain()) {
                guesses.put(influence, effect.sign());
            }
        });
        return guesses;
    }

    /** The arrows that have a delay, and one of each further loop that has no stock. */
    public List<Influence> slowLinks() {
        return slowLinks;
    }

    /**
     * The arrow between two variables, whose names may be spelt as in an equation.
     *
     * @throws InputException if there is none
     */
    public Influence arrow(String cause, String effect) {
        return effects.keySet().stream()
                .filter(arrow -> Key.of(arrow.cause()).equals(Key.of(cause))
                        && Key.of(arrow.effect()).equals(Key.of(effect)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The diagram has no arrow from " + Names.quoted(cause) + " to " + Names.quoted(effect) + "."));
    }

    /** All that is left out, changed or guessed, one sentence for each kind. */
    public List<String> remarks(Answers answers) {
        Map<Remark, Collection<String>> remarks = new EnumMap<>(Remark.class);
        remarks.putAll(diagram.remarks());
        List<String> guessed = new ArrayList<>();
        questions().forEach((arrow, guess) -> {
            if (!answers.directions().containsKey(arrow)) {
                guessed.add(arrow.cause() + (guess == Sign.PLUS ? " raises " : " lowers ") + arrow.effect());
            }
        });
        remarks.put(Remark.GUESSED, guessed);
        for (Influence arrow : slowLinks) {
            remarks.computeIfAbsent(
                            answers.gradual().contains(arrow) ? Remark.GRADUAL : Remark.INSTANT,
                            remark -> new ArrayList<>())
                    .add(arrow.toString());
        }
        remarks.values().removeIf(Collection::isEmpty);
        return Stream.concat(
                        remarks.entrySet().stream()
                                .map(remark -> remark.getKey().about(remark.getValue())),
                        Stream.of(ALWAYS))
                .toList();
    }

    /** The graph, laid out for both views, which may take a while. */
    public Graph graph(Answers answers) {
        Map<Influence, Effect> answered = new LinkedHashMap<>(effects);
        answers.directions()
                .forEach((arrow, sign) ->
                        answered.computeIfPresent(arrow, (same, effect) -> new Effect(sign, true, effect.delayed())));
        List<Influence> gradual =
                slowLinks.stream().filter(answers.gradual()::contains).toList();
        return Spreading.of(Assembly.of(diagram, quantities, answered, gradual).withName(name));
    }
}
