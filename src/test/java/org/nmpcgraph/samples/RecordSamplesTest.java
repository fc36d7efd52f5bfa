package org.nmpcgraph.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;

class RecordSamplesTest {
    @Test
    void everyStoreIsForecastWellEvenTheOneThatOpenedLate() {
        assertForecasts("stores", RecordSimulator.stores(), "Sales", 0.6);
    }

    @Test
    void theLastRunIsForecastFromItsFirstReadings() {
        assertForecasts("kiln", RecordSimulator.kilnRuns(), "Temperature", 0.3);
    }

    /** The error is at most a share of that of each record's last value. */
    private static void assertForecasts(String name, Map<String, History> truth, String output, double share) {
        Sample sample = Sample.all().stream()
                .filter(own -> own.file().equals(name + ".nmpc.json"))
                .findFirst()
                .orElseThrow();
        SavedWork work = SavedWork.read(sample.json(), Path.of("sample-graphs")::resolve, warning -> fail(warning));
        Table table = TableReader.read(
                        work.data().get(0).file(), work.data().get(0).options())
                .table();
        CalibratedModel calibrated =
                GraphEvaluation.run(work.graph(), table, CalibrationOptions.defaults(), CalibrationListener.SILENT);
        RecordForecasts all = RecordForecasts.of(
                calibrated.model(), table, Horizon.AUTOMATIC.addingNoneUnasked(), Scenario.AS_IN_DATA, List.of());

        assertThat(calibrated.assessment().verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(all.byName()).containsOnlyKeys(truth.keySet());
        List<Boolean> inBand = new ArrayList<>();
        all.byName().forEach((record, own) -> {
            double[] outcome = truth.get(record).outcomeOf(output);
            Track track = own.forecast().tracks().get(0);
            int origin = own.forecast().origin();
            double error = 0;
            double ofLastValue = 0;
            for (int ahead = 0; ahead < outcome.length; ahead++) {
                error += Math.pow(outcome[ahead] - track.value()[origin + 1 + ahead], 2);
                ofLastValue += Math.pow(outcome[ahead] - track.measured()[origin], 2);
                inBand.add(track.low()[origin + 1 + ahead] <= outcome[ahead]
                        && outcome[ahead] <= track.high()[origin + 1 + ahead]);
            }
            assertThat(Math.sqrt(error)).as(record).isLessThanOrEqualTo(share * Math.sqrt(ofLastValue));
        });
        assertThat(Collections.frequency(inBand, true)).isGreaterThan((int) (0.75 * inBand.size()));
    }
}
