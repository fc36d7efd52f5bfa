package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.answer.BudgetWords;
import org.nmpcgraph.picture.answer.ImpactWords;
import org.nmpcgraph.picture.answer.TotalWords;
import org.nmpcgraph.picture.answer.TrackWords;

/** The answers as the commands print them. */
public final class AnswersJson {
    private AnswersJson() {}

    public static ObjectNode of(Impact impact) {
        ObjectNode json = JsonWriter.object();
        ArrayNode outputs = json.putArray("outputs");
        for (Effect effect : impact.effects()) {
            ObjectNode entry = write(
                            effect,
                            outputs.addObject().put("id", effect.parameter().id()))
                    .put("sentence", ImpactWords.of(effect));
            ArrayNode placebos = entry.putArray("placebos");
            impact.placebosOf(effect).forEach(placebo -> write(placebo, placebos.addObject()));
        }
        impact.jumping().stream().map(Parameter::id).forEach(json.putArray("jumping")::add);
        ImpactWords.warningsOf(impact).forEach(json.putArray("warnings")::add);
        return json;
    }

    public static ObjectNode ofHeadlines(List<Headline> headlines) {
        ObjectNode json = JsonWriter.object();
        ArrayNode outputs = json.putArray("outputs");
        for (Headline headline : headlines) {
            Total total = headline.total();
            ObjectNode entry = outputs.addObject()
                    .put("id", headline.parameter().id())
                    .put("from", total.course().time().label(total.first()))
                    .put("until", total.course().time().label(total.last()));
            entry.set("next", of(headline.next()));
            entry.set("total", of(total.sum()));
            entry.set("change", of(headline.change().orElse(Estimate.ZERO)));
            entry.put("sentence", TotalWords.of(headline));
        }
        return json;
    }

    public static ObjectNode of(Allocation allocation) {
        ObjectNode json = JsonWriter.object();
        allocation.scales().forEach(json.putObject("scales")::put);
        json.set("gain", of(allocation.gain()));
        json.set("total", of(allocation.total().sum()));
        json.put("budget", allocation.proposed())
                .put("clear", allocation.isClear())
                .put("sentence", BudgetWords.of(allocation));
        ArrayNode drivers = json.putArray("drivers");
        for (Allocation.Share share : allocation.shares()) {
            ObjectNode entry = drivers.addObject()
                    .put("id", share.driver().id())
                    .put("planned", share.outlay().planned())
                    .put("proposed", share.proposed());
            entry.set("amounts", JsonWriter.array(share.amounts()));
            entry.set("response", JsonWriter.array(share.response()));
        }
        allocation.warnings().forEach(json.putArray("warnings")::add);
        return json;
    }

    public static ObjectNode ofOutcomes(List<Outcome> outcomes) {
        ObjectNode json = JsonWriter.object();
        ArrayNode outputs = json.putArray("outputs");
        for (Outcome outcome : outcomes) {
            ObjectNode entry = outputs.addObject()
                    .put("id", outcome.parameter().id())
                    .put("rows", outcome.rows())
                    .put("error", outcome.error())
                    .put("bias", outcome.bias())
                    .put("inside", outcome.inside())
                    .put("alarm", outcome.alarm());
            outcome.cause().ifPresent(cause -> entry.put("cause", JsonWriter.nameOf(cause)));
            entry.put("sentence", TrackWords.of(outcome));
        }
        return json;
    }

    private static ObjectNode write(Effect effect, ObjectNode json) {
        json.put("from", effect.course().time().label(effect.course().first()))
                .put("until", effect.course().time().label(effect.last()));
        json.set("total", of(effect.total()));
        json.set("relative", of(effect.relative()));
        return json.put("clear", effect.isClear());
    }

    private static ObjectNode of(Estimate estimate) {
        return JsonWriter.object()
                .put("value", estimate.value())
                .put("low", estimate.low())
                .put("high", estimate.high());
    }
}
