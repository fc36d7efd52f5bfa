package org.nmpcgraph.forecast.unknown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

/**
 * Futures for a set of drivers. Each is carried on by its own null model, and meets again the surprises that the
 * drivers met together in stretches of the past. Where some values are known, the others move with them.
 */
public final class DriverPaths {
    /** A shorter past says too little to draw from. */
    public static final int FEWEST_ROWS = 8;

    private final List<DriverRecord> drivers;

    /** For each driver, the member of its null model that each path follows. */
    private final List<List<DriverModel>> models = new ArrayList<>();

    /** For each row of the future and each driver, how its surprise goes with those of the known ones. */
    private final double[][][] pulls;

    private final int[][] repeated;

    /** The time covers the drivers' past, of at least {@link #FEWEST_ROWS}, and their future. */
    public DriverPaths(TimeAxis time, List<DriverRecord> drivers, int count) {
        this.drivers = List.copyOf(drivers);
        int pastRows = drivers.get(0).past().length;
        Set<Double> seasons = new TreeSet<>();
        for (DriverRecord driver : drivers) {
            double[] known = Column.blank(time.size());
            System.arraycopy(driver.past(), 0, known, 0, pastRows);
            History history = History.ofSeries(List.of(driver.driver()), List.of(known), List.of(time), "");
            NullModel model = NullModel.of(history, CalibrationListener.SILENT);
            List<DriverModel> members = model.members().candidates().stream()
                    .map(member -> new DriverModel(driver, member.wholeIn(model.origins()), member.latest()))
                    .toList();
            Pool pool = new Pool(model.members().weights(), 0);
            models.add(IntStream.range(0, count)
                    .mapToObj(path -> members.get(pool.memberAt((path + 0.5) / count)))
                    .toList());
            Candidate lead = model.members().candidates().get(0);
            lead.latest()
                    .narrowed(lead.wholeIn(model.origins()))
                    .regressors()
                    .forEach(group ->
                            group.term().orElseThrow().season(time.clock()).ifPresent(seasons::add));
        }
        Map<List<Integer>, double[][]> byKnown = new HashMap<>();
        pulls = IntStream.range(0, time.size() - pastRows)
                .mapToObj(ahead -> IntStream.range(0, drivers.size())
                        .filter(driver -> !Double.isNaN(drivers.get(driver).future()[ahead]))
                        .boxed()
                        .toList())
                .map(partners -> byKnown.computeIfAbsent(partners, this::pullsOf))
                .toArray(double[][][]::new);
        double[] lengths = Vectors.of(seasons, Double::doubleValue);
        repeated = new PastStretches(time.on(time.clock()), pastRows, 1, lengths).draw(count, new Random(1));
    }

    /** One of the paths: for each driver, its values after the origin. It is the same at every call. */
    public double[][] path(int path) {
        List<DriverModel.Walk> walks =
                models.stream().map(own -> own.get(path).new Walk(path)).toList();
        for (int ahead = 0; ahead < pulls.length; ahead++) {
            int row = repeated[path][ahead];
            double[] drawn = Vectors.of(models, own -> own.get(path).surprises[row]);
            double[] given = Vectors.of(walks, DriverModel.Walk::advance);
            double[] unforeseen = Vectors.map(Errors.between(given, drawn), gap -> Double.isNaN(gap) ? 0 : gap);
            for (int driver = 0; driver < given.length; driver++) {
                walks.get(driver)
                        .meet(
                                Double.isNaN(given[driver])
                                        ? drawn[driver] + Vectors.dot(pulls[ahead][driver], unforeseen)
                                        : given[driver]);
            }
        }
        double[][] values = new double[drivers.size()][];
        for (int driver = 0; driver < values.length; driver++) {
            double[] known = drivers.get(driver).future();
            double[] drawn = walks.get(driver).values(repeated[path]);
            Arrays.setAll(drawn, ahead -> Double.isNaN(known[ahead]) ? drawn[ahead] : known[ahead]);
            values[driver] = drawn;
        }
        return values;
    }

    private double[][] pullsOf(List<Integer> partners) {
        double[][] weights = new double[drivers.size()][drivers.size()];
        if (partners.isEmpty() || drivers.get(0).past().length < FEWEST_ROWS * (partners.size() + 1)) {
            return weights;
        }
        List<double[]> columns = partners.stream()
                .map(partner -> models.get(partner).get(0).surprises)
                .toList();
        for (int driver = 0; driver < weights.length; driver++) {
            double[] fitted =
                    LinearFit.of(columns, models.get(driver).get(0).surprises).weights();
            for (int index = 0; index < fitted.length; index++) {
                weights[driver][partners.get(index)] = fitted[index];
            }
        }
        return weights;
    }
}
