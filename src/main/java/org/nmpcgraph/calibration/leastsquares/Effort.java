package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.calibration.FitProblem;

/**
 * How much shape and search a problem gets. It depends on the problem's size alone, never on the clock, so that the
 * result is the same on every machine.
 *
 * @param fewRecords whether the records are too few for any bend
 *
 * @param substeps the simulation's steps for each usual row to begin with
 * @param mostSubsteps how far that may be raised for accuracy
 */
record Effort(boolean fewRecords, int curveIntervals, int surfaceIntervals, int substeps, int mostSubsteps) {
    private static final int RECORDS_PER_BENDING_LINK = 8;
    private static final int COARSE_CURVE_INTERVALS = 4;
    private static final int COARSE_SURFACE_INTERVALS = 2;
    private static final double SURFACE_DIVISOR = 3;
    private static final int MOST_CURVE_INTERVALS = 12;
    private static final int MOST_SURFACE_INTERVALS = 4;

    /** Time grows with the cube of the number of coefficients that are fitted together. */
    private static final int MOST_COEFFICIENTS = 260;

    /** A short record is cheap to step through finely, and tends to change much from row to row. */
    private static final int FEWEST_STEPS = 200;

    private static final int MOST_STEPS = 13_000;

    /** Up to so many measured rows times links, a problem is small, and its fits get so many times the steps. */
    private static final int SMALL_WORK = 2500;

    private static final int PATIENCE = 3;

    /** A short record tells its constants so weakly that a fit depends on its start and on single rows. It is cheap, too. */
    static boolean isSmall(FitProblem problem) {
        return problem.measuredRows().length * problem.links().size() <= SMALL_WORK;
    }

    static int patienceWith(FitProblem problem) {
        return isSmall(problem) ? PATIENCE : 1;
    }

    static Effort of(FitProblem problem) {
        int links = Math.max(1, problem.links().size());
        int surfaces = (int) problem.links().stream()
                .filter(link -> link.inputs().size() == 2)
                .count();
        double recordsPerLink = (double) problem.records() / links;
        int curve = (int) Math.max(2, Math.min(MOST_CURVE_INTERVALS, Math.sqrt(recordsPerLink)));
        int surface = (int) Math.max(1, Math.min(MOST_SURFACE_INTERVALS, Math.sqrt(recordsPerLink) / SURFACE_DIVISOR));
        while (curve > 2
                && (links - surfaces) * (curve + 2) + surfaces * (surface + 2) * (surface + 2) > MOST_COEFFICIENTS) {
            curve--;
            surface = Math.max(1, Math.min(surface, curve / 3));
        }
        int rows = problem.timeline().rows();
        int substeps = Math.max(1, Math.min(4, FEWEST_STEPS / rows));

        return new Effort(
                recordsPerLink < RECORDS_PER_BENDING_LINK,
                curve,
                surface,
                substeps,
                Math.max(1, Math.min(8, MOST_STEPS / rows)));
    }

    Recipe straight() {
        return new Recipe(Guidance.FREE, 1, 1, substeps, 1);
    }

    Recipe coarse(Recipe recipe) {
        return fewRecords
                ? recipe
                : recipe.withIntervals(
                        Math.min(curveIntervals, COARSE_CURVE_INTERVALS),
                        Math.min(surfaceIntervals, COARSE_SURFACE_INTERVALS));
    }

    Recipe fine(Recipe recipe) {
        return fewRecords ? recipe : recipe.withIntervals(curveIntervals, surfaceIntervals);
    }
}
