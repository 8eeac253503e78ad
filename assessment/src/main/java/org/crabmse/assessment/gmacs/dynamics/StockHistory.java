package org.crabmse.assessment.gmacs.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.assessment.gmacs.tape.Cells;
import org.crabmse.assessment.gmacs.tape.Tape;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/** The stock in every season of every year. It is never changed: one more year gives another history. */
public final class StockHistory {
    private final Processes processes;
    private final List<Crab> initial;

    /** By year, then sex. */
    private final List<List<SeasonalYear.Course>> years;

    private StockHistory(Processes processes, List<Crab> initial, List<List<SeasonalYear.Course>> years) {
        this.processes = processes;
        this.initial = initial;
        this.years = years;
    }

    /** Records the dynamics of all years on the tape. */
    public static StockHistory of(Processes processes, Tape tape) {
        return new StockHistory(processes, InitialStock.of(processes, crab -> record(crab, tape)), List.of())
                .continued(processes, tape);
    }

    /** Records the years that these processes have beyond this history's, if any. */
    public StockHistory continued(Processes later, Tape tape) {
        StockHistory longer = new StockHistory(later, initial, new ArrayList<>(years));
        ModelDimensions dimensions = later.dimensions();
        for (int year = dimensions.firstYear() + years.size(); year <= dimensions.lastYear(); year++) {
            List<SeasonalYear.Course> bySex = new ArrayList<>();
            for (int sex = 0; sex < dimensions.sexes(); sex++) {
                bySex.add(new SeasonalYear(later, sex, year, true)
                        .run(longer.crab(sex, year, 0), later.recruitment().recruits(sex, year)));
                record(bySex.get(sex).end(), tape);
            }
            longer.years.add(bySex);
        }
        return longer;
    }

    public Processes processes() {
        return processes;
    }

    /** At the start of a season, up to the first of the year after the last. */
    public Crab crab(int sex, int year, int season) {
        if (season > 0) {
            return course(sex, year).starts().get(season);
        }
        return year == processes.dimensions().firstYear()
                ? initial.get(sex)
                : course(sex, year - 1).end();
    }

    /** The rate that sets how much of a season's catch each crab is exposed to. */
    public SeasonRate rate(int sex, int state, int year, int season) {
        if (year > processes.dimensions().lastYear()) {
            throw Unsupported.because("an index with a timing, or sizes of a catch, are dated " + year
                    + ", which is after the last year that was fished");
        }
        return course(sex, year).rates().get(season).get(state);
    }

    private SeasonalYear.Course course(int sex, int year) {
        return years.get(year - processes.dimensions().firstYear()).get(sex);
    }

    private static void record(Crab crab, Tape tape) {
        tape.record(crab.states().toArray(new Cells[0]));
    }
}
