package org.crabmse.operatingmodel;

import java.util.function.Consumer;
import org.crabmse.events.Decision;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Start;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.events.runtime.Trajectories;

/** Holds the truth: takes each TAC from the stock, and draws next year's data. */
public final class OperatingModelStage implements Stage {
    private final Trajectories<ScenarioModels, TrueStock> trajectories =
            new Trajectories<>(ScenarioModels::new, OperatingModelStage::begin);

    @Override
    public String name() {
        return "operating-model";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Decision decision) {
            trajectories.advance(decision, stock -> stock.fish(decision, out), (stock, dueYear) -> {
                if (stock.filter(fished -> fished.repeats(decision)).isEmpty()) {
                    trajectories.end(decision.trajectory());
                    out.accept(new Failure(
                            decision.trajectory(),
                            dueYear,
                            name(),
                            "the rule was asked for the year " + dueYear + ", and answered for " + decision.year()
                                    + ". Its service must copy the assessment's year"));
                }
            });
        } else if (message instanceof Start start) {
            Trajectory trajectory = start.trajectory();
            trajectories
                    .shared(trajectory)
                    .ifPresent(models -> out.accept(new TrueStock(models.of(trajectory), trajectory).first()));
        } else {
            trajectories.control(message);
        }
    }

    /** The first decision says which draws and scenario the stock gets, so it must name them rightly. */
    private static TrueStock begin(ScenarioModels models, Trajectory named) {
        ScenarioModel model = models.of(named);
        if (!named.equals(Trajectory.of(named.studyId(), model.study().settings(), named.number()))) {
            throw new IllegalArgumentException(
                    "the rule answered for another scenario, rule or replicate. Its service must copy the assessment's trajectory");
        }
        return new TrueStock(model, named);
    }
}
