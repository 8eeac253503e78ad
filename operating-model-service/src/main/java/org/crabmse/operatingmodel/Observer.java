package org.crabmse.operatingmodel;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.crabmse.advice.Advisor;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.operatingmodel.sampling.DataReports;
import org.crabmse.operatingmodel.truth.TrueHistory;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.StudyFile.Estimator.Need;
import org.crabmse.study.truth.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * What the managers of one trajectory get to see: what their estimator needs, and nothing else. Estimates from the true
 * stock are worked out here, because numbers at size would make each message ten times as large. Years must come in order.
 */
final class Observer {
    private final ScenarioModel model;
    private final Trajectory trajectory;
    private final StudyFile.Estimator estimator;
    private final TrueHistory truth;
    private final boolean knowsMortality;
    private final ShortcutErrors errors;
    private final DataReports data;
    private final RuleSpec rule;
    private final double femaleCv;

    Observer(ScenarioModel model, Trajectory trajectory, TrueHistory truth, IntToDoubleFunction environmentAnomaly) {
        this.model = model;
        this.truth = truth;
        this.trajectory = trajectory;
        Study study = model.study();
        estimator = study.settings().estimator();
        Shortcut shortcut = Objects.requireNonNullElse(model.scenario().shortcut(), Shortcut.ASSUMED);
        errors =
                new ShortcutErrors(shortcut, new ReplicateDraws(study.settings().seed(), trajectory.replicate()));
        knowsMortality = Objects.requireNonNullElse(shortcut.knowsMortality(), false);
        data = new DataReports(study, model.scenario(), model.data(), trajectory.replicate(), environmentAnomaly);
        rule = study.rule(trajectory.rule());
        femaleCv = model.femaleCv();
    }

    /** In the first year the history is all the data there are. */
    Observation first() {
        return observe(model.study().firstYear(), model.beforeStart(), List.of());
    }

    /** On the 1 July after this year. */
    Observation after(int yearFished, List<ProjectedYear> sexes, LastSeason last) {
        if (yearFished == model.study().firstYear()) {
            // The first observation was made without this trajectory's state.
            errors.skip(yearFished);
        }
        return observe(yearFished + 1, last, sexes);
    }

    private Observation observe(int year, LastSeason last, List<ProjectedYear> lastYear) {

        boolean sampled =
                (estimator.needs(Need.SAMPLED_DATA) || rule.asks(RuleSpec.Request.DATA)) && !lastYear.isEmpty();
        DataReports.Rows rows = sampled
                ? data.after(year - 1, Objects.requireNonNull(last.tacKt()), lastYear)
                : new DataReports.Rows(
                        lastYear.isEmpty() ? List.of() : model.data().closedFleets(lastYear), List.of(), List.of());
        return new Observation(
                trajectory,
                year,
                last,
                rows.closedFleets(),
                rows.totals(),
                rows.sizes(),
                estimator.needs(Need.TRUE_STOCK)
                        ? new Observation.Truth(model.advisor(rule).advise(truth.state(), femaleCv))
                        : null,
                estimator.needs(Need.STOCK_WITH_ERRORS) ? withErrors(year) : null,
                offYear(year),
                (sampled && offYear(year) == null && drawnForCheck(year)) ? true : null);
    }

    private boolean drawnForCheck(int year) {
        Double share = model.study().settings().checkRefits();
        return share != null
                && new ReplicateDraws(model.study().settings().seed(), trajectory.replicate())
                                .of(year, "check refit")
                                .uniform()
                        < share;
    }

    private Estimates withErrors(int year) {
        Advisor advisor = model.advisor(rule);
        return errors.estimates(year, advisor, advisor.perceive(truth.assumedState(knowsMortality), femaleCv));
    }

    /** Absent rather than false, so that a yearly assessment's messages do not carry it. */
    private @Nullable Boolean offYear(int year) {
        return (year - model.study().firstYear()) % model.study().assessEveryYears(model.scenario()) != 0 ? true : null;
    }
}
