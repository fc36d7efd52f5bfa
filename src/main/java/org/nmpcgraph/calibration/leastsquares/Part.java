package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * A piece of a large graph that meets the rest only at measured stocks, and can be fitted by itself once the pieces
 * before it are. That makes the cost grow with the number of pieces, and not with its cube.
 */
final class Part {
    /** A graph with no more links than this is fitted whole, which is quick enough and uses the data best. */
    private static final int MOST_LINKS_IN_ONE_GO = 14;

    private final FitProblem whole;
    private final Network network;
    private final int[] links;
    private final int[] states;

    private Part(FitProblem whole, Network network) {
        this.whole = whole;
        this.network = network;
        List<String> wholeLinks = whole.links().stream().map(LearnedLink::id).toList();
        links = network.structure().links().stream()
                .mapToInt(link -> wholeLinks.indexOf(link.id()))
                .toArray();
        states = network.stateIds().stream()
                .mapToInt(whole.network().stateIds()::indexOf)
                .toArray();
    }

    /** Each part comes after those that it reads. */
    static List<Part> split(FitProblem problem) {
        List<Part> undivided = List.of(new Part(problem, problem.network()));
        if (problem.links().size() <= MOST_LINKS_IN_ONE_GO) {
            return undivided;
        }
        List<Part> parts = new Pieces(problem)
                .graphs().stream()
                        .map(piece -> new Part(
                                problem,
                                Network.compile(
                                        new Structure(piece), problem.network().scaling())))
                        .toList();
        boolean statesMatch =
                parts.stream().flatMapToInt(part -> Arrays.stream(part.states)).allMatch(state -> state >= 0);
        return parts.size() > 1 && statesMatch ? parts : undivided;
    }

    int linkCount() {
        return links.length;
    }

    /** The part's own problem, in which the stocks before it do what they do in a run of the whole. */
    FitProblem problem(Constants ofWhole, int substeps) {
        return problem(() -> whole.freeRun(ofWhole, substeps));
    }

    FitProblem problem(Supplier<Trajectory> runOfWhole) {
        if (network.equals(whole.network())) {
            return whole;
        }
        Trajectory run = runOfWhole.get();
        Timeline timeline = whole.timeline()
                .withDrivers(network, id -> run.of(whole.network().nodeOf(id)));
        List<Parameter> outputs = whole.outputs().stream()
                .filter(network.structure().graph().outputs()::contains)
                .toList();
        double[][] measured = outputs.stream()
                .map(output -> whole.measured()[whole.outputs().indexOf(output)])
                .toArray(double[][]::new);
        List<List<Shift>> shifts = outputs.stream()
                .map(output -> whole.shifts().get(whole.outputs().indexOf(output)))
                .toList();
        return new FitProblem(network, timeline, outputs, measured, shifts);
    }

    Constants takeFrom(Constants ofWhole) {
        return new Constants(
                Arrays.stream(links).mapToObj(ofWhole.functions()::get).toList(),
                Arrays.stream(states)
                        .mapToDouble(state -> ofWhole.initialState()[state])
                        .toArray());
    }

    /** Members are joined with those of their own kind. A trial stays only if both have it. */
    Ensemble putInto(Ensemble ofWhole, Ensemble own) {
        List<Ensemble.Trial> trials = ofWhole.trials().stream()
                .flatMap(trial -> own.trials().stream()
                        .filter(ownTrial -> ownTrial.heldBack().equals(trial.heldBack()))
                        .map(ownTrial -> new Ensemble.Trial(
                                putInto(trial.members(), ownTrial.members()),
                                Math.max(trial.substeps(), ownTrial.substeps()),
                                trial.heldBack())))
                .toList();
        return new Ensemble(
                whole,
                putInto(ofWhole.members(), own.members()),
                trials,
                Math.max(ofWhole.substeps(), own.substeps()),
                ofWhole.effectiveConstants() + own.effectiveConstants(),
                Stream.concat(ofWhole.notes().stream(), own.notes().stream()).toList());
    }

    private List<Candidate> putInto(List<Candidate> ofWhole, List<Candidate> own) {
        List<Candidate> joined = new ArrayList<>();
        for (Candidate member : own) {
            List<Candidate> alike = ofWhole.stream()
                    .filter(other -> other.kind() == member.kind())
                    .toList();
            Candidate rest = alike.isEmpty() ? ofWhole.get(0) : alike.get(joined.size() % alike.size());
            joined.add(new Candidate(
                    member.kind(),
                    putInto(rest.constants(), member.constants()),
                    rest.noise().joinedWith(member.noise())));
        }
        return joined;
    }

    Constants putInto(Constants ofWhole, Constants own) {
        List<MonotoneFunction> functions = new ArrayList<>(ofWhole.functions());
        double[] initialState = ofWhole.initialState().clone();
        for (int link = 0; link < links.length; link++) {
            functions.set(links[link], own.functions().get(link));
        }
        for (int state = 0; state < states.length; state++) {
            initialState[states[state]] = own.initialState()[state];
        }
        return new Constants(functions, initialState);
    }
}
