package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.operatingmodel.truth.TrueHistory;
import org.crabmse.population.ControlRule;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.PulseYear;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.StockYear;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.stock.Recruits;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;

/**
 * A copy of a trajectory's stock that meets the same random draws. Until a rebuilding plan begins it is fished as the
 * trajectory is, and from then on at a share of its true FOFL.
 */
final class TwinStock {
    private final ScenarioModel model;
    private final RebuildingPlan plan;
    private final double shareOfFofl;
    private final RecruitmentProcess recruitment;
    private final TrueHistory history;
    private double targetKt;

    /** At a share of 0 no fleet fishes. At any other, bycatch goes on as it is. */
    TwinStock(ScenarioModel model, ReplicateDraws random, RebuildingPlan plan, double shareOfFofl) {
        this.model = model;
        this.plan = plan;
        this.shareOfFofl = shareOfFofl;
        recruitment = new RecruitmentProcess(model, random);
        history = model.newHistory(random, recruitment);
    }

    /** Lives one year, given the trajectory's year and directed rate, and returns its spawning biomass over the plan's BMSY. */
    double status(int year, StockYear fished, double trajectoryRate) {
        ControlRule.Limit limit =
                Standing.of(history.state(), model.convention()).limit();
        targetKt = plan.targetKt(model.study(), year, targetKt, limit.bMsyKt());
        boolean begun = year >= plan.firstYear(model.study());
        StockYear coming =
                !begun ? fished : shareOfFofl == 0 ? withoutBycatch(history.comingYear()) : history.comingYear();
        double rate = begun ? shareOfFofl * limit.fOfl() : trajectoryRate;
        List<Numbers> july = history.july();
        Recruits recruits = recruitment
                .next(
                        year,
                        july,
                        () -> coming.spawningKt(
                                model.study().stock().referencePoints().spawning(), july, rate))
                .crab();
        List<ProjectedYear> sexes = recruits.dividing(coming).project(july, rate, recruits.millions());
        history.add(sexes, recruits);
        return model.spawningKt(coming, sexes) / targetKt;
    }

    private static StockYear withoutBycatch(StockYear year) {
        PulseYear pulse = year.asPulse();
        List<List<Gear>> gears = new ArrayList<>();
        for (int sex = 0; sex < pulse.sexCount(); sex++) {
            List<Gear> fleets = pulse.pattern().gears(sex, 1);
            gears.add(IntStream.range(0, fleets.size())
                    .mapToObj(fleet -> fleet == Stock.DIRECTED
                            ? fleets.get(fleet)
                            : fleets.get(fleet).withRate(0))
                    .toList());
        }
        PulseYear closed = new PulseYear(pulse.sexes(), new FishingPattern(gears, Stock.DIRECTED));
        return year instanceof SeasonalYear seasonal ? new SeasonalYear(closed, seasonal.calendar()) : closed;
    }
}
