package org.crabmse.assessment.tcsam.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.population.Biology;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Numbers;
import org.crabmse.population.PulseYear;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.population.StockYear;
import org.crabmse.population.Timing;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.RecruitSeries;
import org.crabmse.study.stock.Recruits;
import org.crabmse.study.stock.Stock;

/** A fitted population on the 1 July after its last fished year, as advice reads it. */
record TcsamState(Stock stock, TcsamPopulation fitted, RateAverage rateAverage) implements PopulationState {
    @Override
    public StockYear referenceYear() {
        return meanRecruits()
                .dividing(new PulseYear(
                        fitted.biology(),
                        FishingPattern.recent(fitted::gear, stock.patternSpan(fitted.lastYear()), rateAverage)));
    }

    @Override
    public List<Numbers> july() {
        return fitted.july(fitted.lastYear() + 1);
    }

    @Override
    public List<Numbers> lastJuly() {
        return fitted.july(fitted.lastYear());
    }

    @Override
    public List<Numbers> lastMating() {
        List<Numbers> july = lastJuly();
        List<Numbers> mating = new ArrayList<>();
        for (Biology biology : fitted.biology()) {
            int sex = mating.size();
            List<Gear> gears = new ArrayList<>();
            for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
                gears.add(fitted.gear(sex, fleet, fitted.lastYear()));
            }
            mating.add(biology.before(Timing.Event.MATING, july.get(sex), Gear.totalDeathRate(gears, biology.bins())));
        }
        return mating;
    }

    @Override
    public RecruitSeries recruits() {
        double[] millions = fitted.recruitsMillions();
        double[] shares = new double[millions.length];
        boolean varies = false;
        for (int i = 0, first = stock.recruitmentFrom(); stock.recruitment().size() > 1 && i < shares.length; i++) {
            shares[i] = fitted.maleShare(first + i);
            varies |= shares[i] != shares[0];
        }
        return new RecruitSeries(millions, varies ? shares : null)
                .range(0, millions.length - stock.recruitmentYearsLeftOut());
    }

    @Override
    public Recruits meanRecruits() {
        Recruits mean = recruits().mean();
        return stock.recruitmentYearsLeftOut() > 0
                ? mean
                : new Recruits(fitted.meanRecruitsMillions(), mean.maleShare());
    }

    @Override
    public LongTermMeans means(Years years) {
        int[] past = years.between(stock.firstYear(), stock.lastYear());
        return new LongTermMeans(
                fitted.meanMatingBiomassKt(Sex.MALE, past),
                fitted.meanMatingBiomassKt(Sex.FEMALE, past),
                fitted.meanMatureMaleMillions(past));
    }

    @Override
    public double[] maleCatchability() {
        return fitted.maleCatchability();
    }
}
