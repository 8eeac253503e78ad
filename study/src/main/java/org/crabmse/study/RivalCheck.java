package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;

/** Checks each scenario against its true stock, and a scenario's own stock against the study. */
public final class RivalCheck {
    private record Truth(History history, Convention convention) {}

    private final Study study;
    private final Truth ofStudy;
    private final Map<String, Truth> rivals = new HashMap<>();
    private final Set<String> agreeing = new HashSet<>();

    RivalCheck(Study study, History history, Convention convention) {
        this.study = study;
        ofStudy = new Truth(history, convention);
    }

    /** Runs a check on the study as it would be with each rival that managers know for its stock, and places a fault at the scenario. */
    public static void eachManaged(Study study, Consumer<Study> check) {
        Set<String> seen = new HashSet<>();
        List<Scenario> scenarios = study.settings().scenarios();
        for (int i = 0; i < scenarios.size(); i++) {
            String rival = study.managedRival(scenarios.get(i));
            try {
                if (rival != null && seen.add(rival)) {
                    alone(study.on(rival), check);
                }
            } catch (InvalidSetting e) {
                throw ScenarioCheck.placed(e, scenarios.get(i), i);
            }
        }
    }

    void check(Scenario scenario) {
        String rival = scenario.stock();
        require(
                rival != null || scenario.assessedWith() == null,
                "assessed_with",
                "the scenario has no stock of its own",
                "Give it one, or remove the key");
        Truth truth = rival == null ? ofStudy : rivals.computeIfAbsent(rival, this::checked);
        if (rival != null) {
            require(
                    study.settings().parameterUncertainty() == null
                            || !Objects.requireNonNullElse(scenario.drawnParameters(), true),
                    "stock",
                    "parameter_uncertainty draws the parameters of the study's stock, and not of this one",
                    "Set the scenario's drawn_parameters: false");
            if (study.managedRival(scenario) == null && agreeing.add(rival)) {
                DataAgreement.check(study.on(rival), study);
            }
        }
        ScenarioCheck.check(scenario, study.on(rival), truth.history(), truth.convention());
    }

    private Truth checked(String rival) {
        Stock stock = study.on(rival).stock();
        require(
                stock.assessmentYear() == study.firstYear(),
                "stock",
                "stock '" + stock.name() + "' is assessed in " + stock.assessmentYear() + ", and the study's in "
                        + study.firstYear(),
                "Give assessments of the same year, or run a study for each");
        alone(study.on(rival), StudyCheck::check);
        History history = new History(stock);
        Convention convention =
                new Convention(history, study.settings().management().federal());
        same("BMSY is named", Convention::bMsyName, convention, "tier and percent");
        same("spawning biomass is", Convention::spawnersName, convention, "currency_from_mm");
        same("the ABC over the OFL is", each -> Decimals.plain(each.abcShare()), convention, "abc_share");
        same("the MSST over BMSY is", each -> Decimals.plain(each.msstShare()), convention, "msst_share");
        require(
                LargeMales.of(study).equals(LargeMales.of(study.on(rival))),
                "stock",
                "its large males would be counted from a different size than the study's",
                "Set metrics.large_males_from_mm");
        return new Truth(history, convention);
    }

    /** A metric has one definition in all scenarios. */
    private void same(String what, Function<Convention, String> term, Convention convention, String keys) {
        require(
                term.apply(convention).equals(term.apply(ofStudy.convention())),
                "stock",
                what + " " + term.apply(convention) + " for this stock and " + term.apply(ofStudy.convention())
                        + " for the study's, so their metrics would not compare",
                "Set " + keys + " for both, under management.federal");
    }

    private static void alone(Study rival, Consumer<Study> check) {
        StudyFile settings = rival.settings();
        Scenario plain = Binder.bind(Map.of("name", "base"), Scenario.class);
        try {
            check.accept(rival.withSettings(settings.with(rival.stock().name(), List.of(plain), settings.rules())));
        } catch (InvalidSetting e) {
            throw e.restated("stock", "with stock '" + rival.stock().name() + "'");
        }
    }
}
