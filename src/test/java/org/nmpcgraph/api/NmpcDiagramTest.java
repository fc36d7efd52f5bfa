package org.nmpcgraph.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NmpcDiagramTest {
    @TempDir
    Path folder;

    @Test
    void aDiagramBecomesAGraphWithTheAnswersGiven() throws IOException {
        NmpcDiagram diagram = Nmpc.importDiagram(Files.writeString(folder.resolve("shop.xmile"), """
                <xmile><model>
                <variables><aux name="Price"/><aux name="Interest"/><aux name="Sales"/></variables>
                <views><view>
                <connector><from>Price</from><to>Interest</to></connector>
                <connector polarity="+"><from>Interest</from><to>Sales</to></connector>
                </view></views>
                </model></xmile>"""));
        NmpcData data =
                Nmpc.readData(Files.writeString(folder.resolve("shop.csv"), "time,Price,Sales\n1,2,9\n2,3,7\n3,4,6\n"));
        Path file = folder.resolve("shop.nmpc.json");

        NmpcDiagram answered = diagram.lowering("Price", "Interest");
        answered.graphFor(data).write(file);

        assertThat(diagram.remarks()).anyMatch(remark -> remark.contains("Price raises Interest"));
        assertThat(answered.remarks()).noneMatch(remark -> remark.contains("Price raises Interest"));
        assertThat(answered.graph().check()).isEmpty();
        assertThat(Files.readString(file)).contains("\"+-\"").containsOnlyOnce("\"measured\": false");
    }
}
