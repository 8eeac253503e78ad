package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.population.CurveShape;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Curve;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.GrowthPeriod;
import org.crabmse.study.stock.Period;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Stock;

/** Which parameters drive each process in each year. It grows by a year at a time. */
final class Layout {
    /** Growth, maturation and recruit sizes of one sex. */
    record LifeCycle(GrowthPeriod growth, String logits, String sizeMean, String sizeScale) {}

    /** A curve with its inputs resolved for one year. Its limbs take the lanes from {@code lane} on. */
    record CurveUse(Curve curve, int[][] inputs, int lane) {}

    /** A year whose rate is its effort times the rate per unit of effort in the calibration years. */
    record EffortYear(int year, double effortShare, int[] calibration) {}

    /** A yearly scale times a curve over size. */
    record Shaped(Schedule<Terms> scale, Schedule<CurveUse> curve) {
        Shaped(int capacity) {
            this(new Schedule<>(capacity), new Schedule<>(capacity));
        }

        Shaped copy() {
            return new Shaped(new Schedule<>(scale), new Schedule<>(curve));
        }
    }

    record Fishing(Shaped capture, Shaped retention, Schedule<Terms> handling, List<EffortYear> byEffort) {
        Fishing copy() {
            return new Fishing(capture.copy(), retention.copy(), new Schedule<>(handling), new ArrayList<>(byEffort));
        }
    }

    record OfSex(
            Schedule<Terms> share,
            Schedule<Terms> immatureM,
            Schedule<Terms> matureM,
            Schedule<LifeCycle> life,
            List<Fishing> fleets,
            List<Shaped> surveys) {
        OfSex copy() {
            return new OfSex(
                    new Schedule<>(share),
                    new Schedule<>(immatureM),
                    new Schedule<>(matureM),
                    new Schedule<>(life),
                    fleets.stream().map(Fishing::copy).toList(),
                    surveys.stream().map(Shaped::copy).toList());
        }
    }

    final Parameters parameters;
    final Schedule<Terms> recruits;
    final List<OfSex> sexes;
    final List<CurveUse> curves;

    /** The first of the curves that the newest year added. */
    int firstNewCurve;

    private final Stock stock;
    private final Map<String, NewDeviation> added = new LinkedHashMap<>();

    Layout(Stock stock, int extraYears) {
        this.stock = stock;
        int capacity = stock.assessmentYear() - stock.firstYear() + extraYears + 1;
        parameters = new Parameters(stock, extraYears);
        recruits = new Schedule<>(capacity);
        curves = new ArrayList<>();
        sexes = stock.sexes().stream()
                .map(sex -> new OfSex(
                        new Schedule<>(capacity),
                        new Schedule<>(capacity),
                        new Schedule<>(capacity),
                        new Schedule<>(capacity),
                        stock.fleets().stream()
                                .map(fleet -> new Fishing(
                                        new Shaped(capacity),
                                        new Shaped(capacity),
                                        new Schedule<>(capacity),
                                        new ArrayList<>()))
                                .toList(),
                        stock.surveys().stream()
                                .map(survey -> new Shaped(capacity))
                                .toList()))
                .toList();
        // Lane 0 stands in wherever a scale of 0 makes the curve irrelevant.
        curves.add(new CurveUse(
                new Curve(CurveShape.LOGISTIC, List.of(List.of(), List.of()), null, false), new int[2][0], 0));
        appendSurveys(stock.firstYear());
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            appendYear(List.of());
        }
    }

    Layout(Layout other) {
        stock = other.stock;
        parameters = new Parameters(other.parameters);
        recruits = new Schedule<>(other.recruits);
        sexes = other.sexes.stream().map(OfSex::copy).toList();
        curves = new ArrayList<>(other.curves);
    }

    /** How many years have been fished. */
    int years() {
        return recruits.years();
    }

    int lanes() {
        CurveUse last = curves.get(curves.size() - 1);
        return last.lane() + last.curve().shape().limbCount();
    }

    /**
     * Adds a fished year and the survey that follows it. Beyond the history each process keeps the settings of the last
     * year in which it ran, and every deviation that it had then gains a member.
     */
    List<NewDeviation> appendYear(List<String> closedFleets) {
        added.clear();
        firstNewCurve = curves.size();
        int year = stock.firstYear() + years();
        int like = Math.min(year, stock.lastYear());
        RecruitmentPeriod recruitment =
                Period.find(stock.recruitment(), Sex.MALE, like).orElseThrow();
        for (Sex sex : stock.sexes()) {
            OfSex of = sexes.get(sex.ordinal());
            of.share()
                    .append(new Terms(
                            sexes.size() == 1 ? new int[0] : scalars(List.of(recruitment.maleShare())),
                            sex == Sex.MALE ? Terms.Kind.PRODUCT : Terms.Kind.ONE_MINUS));
            of.immatureM()
                    .append(product(
                            stock.mortality(sex, Maturity.IMMATURE, like).perYear()));
            of.matureM()
                    .append(product(stock.mortality(sex, Maturity.MATURE, like).perYear()));
            of.life()
                    .append(new LifeCycle(
                            Period.find(stock.growth(), sex, like).orElseThrow(),
                            Period.find(stock.maturity(), sex, like)
                                    .orElseThrow()
                                    .logits(),
                            recruitment.sizeMeanMm(),
                            recruitment.sizeScaleMm()));
            for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
                appendFishing(of.fleets().get(fleet), stock.fleets().get(fleet), sex, year, closedFleets);
            }
        }
        appendSurveys(year + 1);
        recruits.append(new Terms(sum(recruitment.logMillions(), like, year > like, false), Terms.Kind.EXP_OF_SUM));
        return List.copyOf(added.values());
    }

    private void appendFishing(Fishing fishing, Fleet fleet, Sex sex, int year, List<String> closedFleets) {
        boolean future = year > stock.lastYear();
        int like = future ? Math.max(0, fleet.lastOpenYear(stock.lastYear())) : year;
        Fleet.FishingPeriod period = closedFleets.contains(fleet.name())
                ? null
                : Period.find(fleet.periods(), sex, like).orElse(null);
        if (period == null) {
            appendNothing(fishing.capture());
            appendNothing(fishing.retention());
            fishing.handling()
                    .append(
                            fishing.handling().runs() == 0
                                    ? Terms.ZERO
                                    : fishing.handling().last());
            return;
        }
        Years calibration = period.effortCalibration();
        fishing.capture()
                .scale()
                .append(
                        calibration != null
                                ? Terms.ZERO
                                : new Terms(sum(period.logRate(), like, future, false), Terms.Kind.EXP_OF_SUM));
        appendCurve(fishing.capture(), period.selectivity(), like, future);
        if (calibration != null) {
            int[] years = calibration.between(stock.firstYear(), stock.lastYear());
            double effort = Mean.of(
                            Arrays.stream(years).mapToDouble(fleet::effortIn).toArray())
                    .sum();
            int[] indices = Arrays.stream(years)
                    .map(calibrated -> calibrated - stock.firstYear())
                    .toArray();
            List<EffortYear> earlier = fishing.byEffort();
            // Years that share one array share one calibration.
            int[] previous = earlier.isEmpty()
                    ? indices
                    : earlier.get(earlier.size() - 1).calibration();
            earlier.add(new EffortYear(
                    year - stock.firstYear(),
                    fleet.effortIn(like) / effort,
                    Arrays.equals(previous, indices) ? previous : indices));
        }
        if (period.retention() == null) {
            appendNothing(fishing.retention());
        } else {
            fishing.retention().scale().append(product(List.of(period.maxRetention())));
            appendCurve(fishing.retention(), period.retention(), like, future);
        }
        fishing.handling().append(product(List.of(period.handlingMortality())));
    }

    private void appendSurveys(int year) {
        int like = Math.min(year, stock.assessmentYear());
        for (Sex sex : stock.sexes()) {
            for (int survey = 0; survey < stock.surveys().size(); survey++) {
                Shaped seen = sexes.get(sex.ordinal()).surveys().get(survey);
                Period.find(stock.surveys().get(survey).periods(), sex, like)
                        .ifPresentOrElse(
                                period -> {
                                    seen.scale().append(product(List.of(period.catchability())));
                                    appendCurve(seen, period.selectivity(), like, year > like);
                                },
                                () -> appendNothing(seen));
            }
        }
    }

    private void appendNothing(Shaped shaped) {
        shaped.scale().append(Terms.ZERO);
        shaped.curve()
                .append(
                        shaped.curve().runs() == 0
                                ? curves.get(0)
                                : shaped.curve().last());
    }

    private void appendCurve(Shaped shaped, String name, int like, boolean future) {
        Curve curve = stock.curve(name);
        int[][] inputs = new int[curve.inputs().size()][];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = sum(curve.inputs().get(i), like, future, true);
        }
        CurveUse use =
                shaped.curve().runs() == 0 ? curves.get(0) : shaped.curve().last();
        if (!use.curve().equals(curve) || !Arrays.deepEquals(use.inputs(), inputs)) {
            use = new CurveUse(curve, inputs, lanes());
            curves.add(use);
        }
        shaped.curve().append(use);
    }

    private int[] sum(List<String> references, int like, boolean future, boolean shapesCurve) {
        int[] positions = new int[references.size()];
        int count = 0;
        for (String reference : references) {
            Parameters.Block block = parameters.block(reference);
            int member = block.definition().position(like);
            if (member >= 0 && future && block.definition().years() != null) {
                positions[count++] = added.computeIfAbsent(reference, name -> extend(name, references, shapesCurve))
                        .position();
            } else if (member >= 0) {
                positions[count++] = block.positions()[member];
            }
        }
        return Arrays.copyOf(positions, count);
    }

    private NewDeviation extend(String name, List<String> sum, boolean shapesCurve) {
        int mean = sum.stream()
                .map(parameters::block)
                .filter(block ->
                        block.definition().years() == null && block.definition().phase() > 0)
                .mapToInt(block -> block.positions()[0])
                .findFirst()
                .orElse(-1);
        return new NewDeviation(parameters.extend(name).positions(), mean, shapesCurve);
    }

    private Terms product(List<String> references) {
        return new Terms(scalars(references), Terms.Kind.PRODUCT);
    }

    private int[] scalars(List<String> references) {
        int[] positions = new int[references.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = parameters.position(references.get(i));
        }
        return positions;
    }
}
