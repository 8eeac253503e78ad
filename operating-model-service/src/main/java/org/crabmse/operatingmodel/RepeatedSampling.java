package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crabmse.events.Decision;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;

/**
 * The data of a finished run, which its tables do not hold and its estimator may never have asked for. Draws are keyed, so
 * fishing the recorded TACs again gives the same stock and the same samples, with no rule and no refit.
 */
public final class RepeatedSampling {
    private static final double SAME_SHARE = 1e-6;

    private final ScenarioModels models;

    public RepeatedSampling(Study study) {
        StudyFile settings = study.settings();
        // A recorded TAC has passed its limits already.
        List<RuleSpec> sampled = settings.rules().stream()
                .map(rule -> new RuleSpec(
                        rule.name(),
                        rule.type(),
                        rule.parameters(),
                        null,
                        rule.federal(),
                        rule.vary(),
                        rule.family(),
                        rule.estimatesFrom(),
                        List.of(RuleSpec.Request.DATA),
                        rule.levers()))
                .toList();
        models = new ScenarioModels(study.withSettings(settings.with(settings.stock(), settings.scenarios(), sampled)));
    }

    /** What followed each of a trajectory's first years. Empty if the stock does not come out as it was recorded. */
    public Optional<List<Observation>> after(List<Outcome> years) {
        Trajectory trajectory = years.get(0).trajectory();
        TrueStock stock = new TrueStock(models.of(trajectory), trajectory);
        List<Observation> observations = new ArrayList<>();
        for (Outcome year : years) {
            List<Message> sent = new ArrayList<>();
            stock.fish(
                    new Decision(
                            trajectory,
                            year.year(),
                            year.quota().tacKt(),
                            "",
                            null,
                            List.of(),
                            null,
                            year.estimates(),
                            null),
                    sent::add);
            double recordedKt = year.stock().mmbNextJulyKt();
            for (Message message : sent) {
                if (message instanceof Observation observation) {
                    observations.add(observation);
                } else if (message instanceof Outcome again
                        && Math.abs(again.stock().mmbNextJulyKt() - recordedKt) > SAME_SHARE * recordedKt) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(observations);
    }
}
