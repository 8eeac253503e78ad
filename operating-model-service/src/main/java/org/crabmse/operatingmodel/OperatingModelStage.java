package org.crabmse.operatingmodel;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.crabmse.events.Decision;
import org.crabmse.events.Message;
import org.crabmse.events.Start;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.events.runtime.Trajectories;

/** Holds the truth: takes each TAC from the stock, and draws next year's data. */
public final class OperatingModelStage implements Stage {
    private final Trajectories<Map<String, World>, TrueStock> trajectories =
            new Trajectories<>(World::byScenario, (worlds, trajectory) -> new TrueStock(world(worlds, trajectory)));

    @Override
    public String name() {
        return "operating-model";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Decision decision) {
            trajectories.advance(decision, stock -> stock.fish(decision, out));
        } else if (message instanceof Start start) {
            trajectories
                    .shared(start.trajectory())
                    .ifPresent(worlds ->
                            out.accept(world(worlds, start.trajectory()).firstObservation(start.trajectory())));
        } else {
            trajectories.control(message);
        }
    }

    private static World world(Map<String, World> worlds, Trajectory trajectory) {
        return Objects.requireNonNull(
                worlds.get(trajectory.scenario()),
                () -> "the study has no scenario named '" + trajectory.scenario() + "'");
    }
}
