package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.events.Observation;
import org.crabmse.events.advice.Advisor;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Numbers;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.study.Management;
import org.crabmse.study.TrueFuture;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;

/**
 * What managers would believe if they knew the stock. They still average the fishing pattern as the study says. It is
 * worked out here because numbers at size would make each message ten times as large.
 */
final class TrueAdvice {
    private final Advisor advisor;
    private final Advisor.Belief first;
    private final Tier3 later;

    private TrueAdvice(Advisor advisor, Advisor.Belief first, Tier3 later) {
        this.advisor = advisor;
        this.first = first;
        this.later = later;
    }

    /** The first year averages the history's gears; later years average years that are all like the true future. */
    static TrueAdvice of(History history, TrueFuture future, Management management) {
        Stock stock = history.stock();
        Years averaged = management.averageYears(stock);
        Advisor.Belief first = new Advisor.Belief(
                new Tier3(
                        future.sexes(), history.tier3(management.rateAverage()).pattern()),
                history.july(stock.assessmentYear()),
                history.july(stock.lastYear()),
                history.seasons(stock.lastYear()).stream().map(Season::atMating).toList(),
                new Advisor.Averages(
                        history.meanRecruitment().value(),
                        history.meanMatingBiomassKt(Sex.MALE, averaged),
                        history.meanMatingBiomassKt(Sex.FEMALE, averaged)),
                stock.surveys().isEmpty()
                        ? new double[stock.bins().count()]
                        : history.model().catchability(0, 0, stock.lastYear()));
        FishingPattern later = FishingPattern.recent(
                (sex, fleet, year) -> future.gears().get(sex).get(fleet),
                stock.patternSpan(stock.lastYear()),
                management.rateAverage());
        return new TrueAdvice(Advisor.of(management, history.model()), first, new Tier3(future.sexes(), later));
    }

    Observation.Truth first() {
        return new Observation.Truth(advisor.advise(first));
    }

    /** On the 1 July that follows these seasons, one for each sex. */
    Observation.Truth after(List<Season> seasons, double meanRecruitsMillions) {
        List<Numbers> july = new ArrayList<>();
        List<Numbers> lastJuly = new ArrayList<>();
        List<Numbers> lastMating = new ArrayList<>();
        for (Season season : seasons) {
            july.add(season.next());
            lastJuly.add(season.july());
            lastMating.add(season.atMating());
        }
        Advisor.Averages averages = new Advisor.Averages(
                meanRecruitsMillions, first.averages().mmbKt(), first.averages().mfbKt());
        return new Observation.Truth(advisor.advise(
                new Advisor.Belief(later, july, lastJuly, lastMating, averages, first.maleCatchability())));
    }
}
