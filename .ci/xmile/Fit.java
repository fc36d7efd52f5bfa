import java.nio.file.Path;
import java.util.Arrays;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.forecast.Forecaster;

/** Prints the application's fit up to an origin, which no command does. Takes a model with its data, a row and an id. */
class Fit {
    public static void main(String[] arguments) {
        JsonValue file = JsonReader.read(Path.of(arguments[0]));
        int origin = Integer.parseInt(arguments[1]);
        Forecaster forecaster = Forecaster.from(
                ModelFile.modelIn(file).model(), ModelFile.historyIn(file).orElseThrow(), origin);
        double[] values = forecaster.forecast().track(arguments[2]).orElseThrow().value();
        System.out.println(Arrays.toString(Arrays.copyOf(values, origin)));
    }
}
