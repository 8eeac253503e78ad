package org.crabmse.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * GMACS's year, in which fishing and natural death compete within seasons. It takes the biology and the gears of a {@link
 * PulseYear}, and a calendar in place of that year's timing. No fleet takes the year's own recruits.
 */
public final class SeasonalYear implements StockYear {
    private final PulseYear pulse;
    private final SeasonalCalendar calendar;

    /** By sex. The last two are the first itself wherever the calendar gives them no seasons of their own. */
    private final List<SeasonalDynamics> sexes;

    private final List<SeasonalDynamics> atEquilibrium;
    private final List<SeasonalDynamics> behindOfl;

    public SeasonalYear(PulseYear pulse, SeasonalCalendar calendar) {
        this.pulse = pulse;
        this.calendar = calendar;
        sexes = following(SeasonalCalendar.Fishing::seasons);
        atEquilibrium = usual(SeasonalCalendar.Fishing::equilibriumSeasons)
                ? sexes
                : following(SeasonalCalendar.Fishing::equilibriumSeasons);
        behindOfl =
                usual(SeasonalCalendar.Fishing::oflSeasons) ? sexes : following(SeasonalCalendar.Fishing::oflSeasons);
    }

    private SeasonalYear(
            PulseYear pulse,
            SeasonalCalendar calendar,
            List<SeasonalDynamics> sexes,
            List<SeasonalDynamics> atEquilibrium,
            List<SeasonalDynamics> behindOfl) {
        this.pulse = pulse;
        this.calendar = calendar;
        this.sexes = sexes;
        this.atEquilibrium = atEquilibrium;
        this.behindOfl = behindOfl;
    }

    public SeasonalCalendar calendar() {
        return calendar;
    }

    @Override
    public int sexCount() {
        return pulse.sexCount();
    }

    @Override
    public Weights weights(int sex) {
        return pulse.weights(sex);
    }

    @Override
    public double naturalMortality(int sex, Maturity maturity) {
        return pulse.naturalMortality(sex, maturity);
    }

    @Override
    public SeasonalYear withNaturalMortality(ToDoubleBiFunction<Sex, Maturity> perYear) {
        PulseYear changed = pulse.withNaturalMortality(perYear);
        if (changed.sexes().equals(pulse.sexes())) {
            return this;
        }
        UnaryOperator<List<SeasonalDynamics>> redone = old -> IntStream.range(0, old.size())
                .mapToObj(sex -> new SeasonalDynamics(
                        calendar, old.get(sex).gears(), changed.sexes().get(sex)))
                .toList();
        List<SeasonalDynamics> usual = redone.apply(sexes);
        return new SeasonalYear(
                changed,
                calendar,
                usual,
                atEquilibrium.equals(sexes) ? usual : redone.apply(atEquilibrium),
                behindOfl.equals(sexes) ? usual : redone.apply(behindOfl));
    }

    @Override
    public double maleShare() {
        return pulse.maleShare();
    }

    @Override
    public SeasonalYear withMaleShare(double share) {
        return new SeasonalYear(pulse.withMaleShare(share), calendar, sexes, atEquilibrium, behindOfl);
    }

    @Override
    public SeasonalYear atEquilibrium() {
        return new SeasonalYear(pulse, calendar, atEquilibrium, atEquilibrium, atEquilibrium);
    }

    @Override
    public SeasonalYear behindOfl() {
        return new SeasonalYear(pulse, calendar, behindOfl, behindOfl, behindOfl);
    }

    @Override
    public List<ProjectedYear> project(List<Numbers> july, double directedRate, double recruitsMillions) {
        List<ProjectedYear> years = new ArrayList<>();
        for (int sex = 0; sex < july.size(); sex++) {
            years.add(projected(sex, july.get(sex), directedRate, recruitsMillions));
        }
        return years;
    }

    @Override
    public CatchFunction catchCurve(List<Numbers> july) {
        return new SeasonalCatchCurve(sexes, this::weights, july, ControlRule.OflEquation.MASS_BALANCE);
    }

    @Override
    public double oflKt(List<Numbers> july, double directedRate, ControlRule.OflEquation equation) {
        return new SeasonalCatchCurve(sexes, this::weights, july, equation).deathsKt(directedRate);
    }

    @Override
    public List<Numbers> atMating(List<Numbers> july, double directedRate) {
        List<Numbers> mating = new ArrayList<>();
        for (int sex = 0; sex < july.size(); sex++) {
            mating.add(sexes.get(sex).advance(july.get(sex), 0, calendar.mating(), directedRate));
        }
        return mating;
    }

    @Override
    public double spawningKt(Spawning spawning, List<Numbers> july, double directedRate) {
        if (spawning.measure() != Spawning.Measure.MMB || calendar.growth() < calendar.mating()) {
            return spawning.biomassKt(this::weights, atMating(july.subList(0, spawning.sexesCounted()), directedRate));
        }
        // The search for FOFL spends its time here, and without a molt it needs the mature males alone.
        double[] survival = sexes.get(0).survival(Maturity.MATURE, 0, calendar.mating(), directedRate);
        Weights weights = weights(0);
        Numbers males = july.get(0);
        double sum = 0;
        for (int j = 0; j < survival.length; j++) {
            sum += spawning.maleKg(weights, j) * males.at(Maturity.MATURE, j) * survival[j];
        }
        return sum;
    }

    @Override
    public List<Numbers> equilibrium(int sexCount, double directedRate) {
        List<Numbers> july = new ArrayList<>();
        for (SeasonalDynamics sex : sexes.subList(0, sexCount)) {
            july.add(settled(july.size(), (maturity, from, to) -> sex.survival(maturity, from, to, directedRate)));
        }
        return july;
    }

    @Override
    public double unfishedKt(Spawning spawning) {
        List<Numbers> mating = new ArrayList<>();
        for (int sex = 0; sex < spawning.sexesCounted(); sex++) {
            mating.add(advance(sex, settled(sex, unfished(sex)), 0, calendar.mating(), unfished(sex)));
        }
        return spawning.biomassKt(this::weights, mating);
    }

    @Override
    public Gear directedGear(double directedRate) {
        return pulse.directedGear(directedRate);
    }

    @Override
    public Numbers atFishery(Numbers julyMales) {
        List<SeasonGear> gears = sexes.get(0).gears();
        int opening = 0;
        while (opening < gears.size() && !gears.get(opening).open()) {
            opening++;
        }
        return sexes.get(0).advance(julyMales, 0, opening, 0);
    }

    @Override
    public double[] fishableKt(Numbers julyMales) {
        Numbers open = atFishery(julyMales);
        double[] biomassKt = new double[open.bins()];
        Arrays.setAll(biomassKt, j -> weights(0).biomassKt(open, j));
        return biomassKt;
    }

    @Override
    public Retained retained(Numbers julyMales, double directedRate) {
        Numbers kept = directedCatch(julyMales, directedRate, Fate.RETAINED);
        return new Retained(
                kept.total(Maturity.IMMATURE) + kept.total(Maturity.MATURE),
                weights(0).biomassKt(kept));
    }

    @Override
    public double directedCatchKt(Numbers julyMales, double directedRate, Fate fate) {
        return weights(0).biomassKt(directedCatch(julyMales, directedRate, fate));
    }

    @Override
    public PulseYear asPulse() {
        return pulse;
    }

    private Numbers directedCatch(Numbers julyMales, double directedRate, Fate fate) {
        return projected(0, julyMales, directedRate, 0).caught(pulse.pattern().directed(), fate);
    }

    private SeasonalProjection projected(int sex, Numbers july, double directedRate, double recruitsMillions) {
        return new SeasonalProjection(
                sexes.get(sex),
                weights(sex),
                pulse.pattern(),
                sex,
                july,
                directedRate,
                season -> recruitsMillions == 0
                        ? Numbers.empty(july.bins())
                        : recruits(sex, season).times(recruitsMillions));
    }

    /** What a million recruits of both sexes leave of this sex at the start of a later season, or at the year's end. */
    private Numbers recruits(int sex, int season) {
        return advance(sex, pulse.sexes().get(sex).recruits(), calendar.recruitment() + 1, season, unfished(sex));
    }

    private SeasonalDynamics.Survival unfished(int sex) {
        return (maturity, from, to) -> pulse.sexes().get(sex).survival(maturity, calendar.mortalityShare(from, to));
    }

    private Numbers advance(int sex, Numbers crab, int from, int to, SeasonalDynamics.Survival survival) {
        return sexes.get(sex).advance(crab, from, to, survival);
    }

    private Numbers settled(int sex, SeasonalDynamics.Survival survival) {
        Numbers recruits = recruits(sex, calendar.seasons());
        Integer years = calendar.equilibriumYears();
        if (years == null) {
            return Equilibrium.of(
                    sexes.get(sex).molt(),
                    recruits,
                    maturity -> survival.at(maturity, 0, calendar.growth() + 1),
                    maturity -> survival.at(maturity, calendar.growth() + 1, calendar.seasons()));
        }
        Numbers july = Numbers.empty(recruits.bins());
        for (int year = 2; year < years; year++) {
            july = advance(sex, july, 0, calendar.seasons(), survival).plus(recruits);
        }
        return july;
    }

    private boolean usual(Function<SeasonalCalendar.Fishing, List<Integer>> seasons) {
        return calendar.fishing().stream().allMatch(each -> seasons.apply(each).equals(each.seasons()));
    }

    private List<SeasonalDynamics> following(Function<SeasonalCalendar.Fishing, List<Integer>> seasons) {
        return IntStream.range(0, pulse.sexCount())
                .mapToObj(sex -> new SeasonalDynamics(
                        calendar,
                        SeasonGear.allOf(calendar, pulse.pattern(), sex, seasons),
                        pulse.sexes().get(sex)))
                .toList();
    }
}
