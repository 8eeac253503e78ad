package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.population.CurveShape;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Curve;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.GrowthPeriod;
import org.crabmse.study.stock.MaturityPeriod;
import org.crabmse.study.stock.MortalityPeriod;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Survey;

/** The ParametersInfo file: which parameters drive each process, in which years and for which crab. */
final class ParametersInfo {
    private static final Map<String, CurveShape> SHAPES = Map.ofEntries(
            Map.entry("asclogistic", CurveShape.LOGISTIC),
            Map.entry("asclogisticln50", CurveShape.LOGISTIC_LOG_SIZE),
            Map.entry("asclogistic5095", CurveShape.LOGISTIC_SPAN),
            Map.entry("asclogistic5099", CurveShape.LOGISTIC_TWO_SIZES),
            Map.entry("asclogistic95ln50", CurveShape.LOGISTIC_LOG_SPAN),
            Map.entry("asclogistic50ln95", CurveShape.LOGISTIC_SIZE_LOG_SPAN),
            Map.entry("asclogisticln50ln95", CurveShape.LOGISTIC_LOGS),
            Map.entry("dbllogistic", CurveShape.DOUBLE_LOGISTIC_SIZES),
            Map.entry("dbllogisticlnd50", CurveShape.DOUBLE_LOGISTIC),
            Map.entry("dbllogistic5095", CurveShape.DOUBLE_LOGISTIC_SPANS),
            Map.entry("dbllogistic50ln95", CurveShape.DOUBLE_LOGISTIC_LOG_SPANS),
            Map.entry("dbllogisticln50ln95", CurveShape.DOUBLE_LOGISTIC_LOGS),
            Map.entry("ascnormal", CurveShape.ASCENDING_NORMAL),
            Map.entry("dblnormal4", CurveShape.DOUBLE_NORMAL),
            Map.entry("dblnormal6", CurveShape.DOUBLE_NORMAL_FLOORS));

    private static final String LORENZEN = "lorenzen";

    /** TCSAM02 lets a crab grow by at most this many bins. */
    private static final int GROWTH_REACH = 10;

    final List<RecruitmentPeriod> recruitment = new ArrayList<>();
    final List<MortalityPeriod> mortality = new ArrayList<>();
    final List<GrowthPeriod> growth = new ArrayList<>();
    final List<MaturityPeriod> maturity = new ArrayList<>();
    final Map<String, Curve> curves = new LinkedHashMap<>();
    final List<List<Fleet.FishingPeriod>> fishing = new ArrayList<>();
    final List<List<Survey.SurveyPeriod>> surveying = new ArrayList<>();
    final ParameterLists lists;

    private final Tokens in;
    private final Configuration configuration;
    private final Options options;
    private final List<Years> curveYears = new ArrayList<>();

    /** Where each parameter is first used; its list comes later in the file. */
    private final Map<String, String> uses = new LinkedHashMap<>();

    /** Where each phase that begins the scaling of mortality by size is first given. */
    private final Map<Integer, String> scalingPhases = new TreeMap<>();

    private double mortalityReferenceMm;

    ParametersInfo(Configuration configuration, Options options) {
        this.configuration = configuration;
        this.options = options;
        in = new Tokens(configuration.parameters());
        lists = new ParameterLists(in, configuration, options);
        configuration.fisheries().forEach(name -> fishing.add(new ArrayList<>()));
        configuration.surveys().forEach(name -> surveying.add(new ArrayList<>()));
        in.word("the version");
        process("recruitment", this::recruitmentRow, "pLnR pRCV pRX pRa pRb pDevsLnR");
        process("natural_mortality", this::mortalityRow, "pM pDM1 pDM2 pDM3 pDM4");
        process("growth", this::growthRow, "pGrA pGrB pGrBeta");
        process("molt_to_maturity", this::maturityRow, "pvLgtPrM2M");
        process(
                "selectivities",
                this::curveRow,
                "pS1 pS2 pS3 pS4 pS5 pS6 pDevsS1 pDevsS2 pDevsS3 pDevsS4 pDevsS5 pDevsS6 pvNPSel");
        process("fisheries", this::fisheryRow, "pHM pLnC pDC1 pDC2 pDC3 pDC4 pDevsLnC pLnEffX pLgtRet");
        process("surveys", this::surveyRow, "pQ pDQ1 pDQ2 pDQ3 pDQ4");
        process("MSE", () -> in.skip(2, "the MSE row"), "pMSE_LnC");
        in.end();
        scalingPhases.forEach((phase, place) -> {
            if (phase > Math.max(1, lists.lastPhase())) {
                throw new InputException(
                        place,
                        "size scaling would begin in phase " + phase + ", which no fit reaches",
                        "Set zScaling to 1 to use it, or to 0");
            }
        });
        uses.forEach((name, place) -> {
            if (!lists.has(name)) {
                throw new InputException(
                        place,
                        "the row uses " + name + ", which its list does not have",
                        "Correct the position, or add the parameter");
            }
        });
    }

    private void process(String name, Runnable row, String parameters) {
        in.keyword(name);
        if (name.equals("natural_mortality")) {
            mortalityReferenceMm = in.number("the reference size");
        }
        in.keyword("PARAMETER_COMBINATIONS");
        configuration.places().mark(name.equals("molt_to_maturity") ? "maturity" : name, in);
        for (int id = 1, count = in.count(name + " rows"); id <= count; id++) {
            in.integer("the id of a " + name + " row", id, id);
            try {
                row.run();
            } catch (InvalidSetting e) {
                throw e.at(in.place());
            }
            in.word("the row's label");
        }
        lists.read(parameters.split(" "));
    }

    private void recruitmentRow() {
        Years years = configuration.block(in);
        List<String> terms = new ArrayList<>(List.of(required("pLnR")));
        optional("pRCV");
        String maleShare = required("pRX");
        String mean = required("pRa");
        String scale = required("pRb");
        terms.addAll(optional("pDevsLnR"));
        in.only(0, "recruitment likelihood weight");
        recruitment.add(new RecruitmentPeriod(years, terms, maleShare, mean, scale));
        configuration.places().markLast("recruitment", recruitment, in);
    }

    private void mortalityRow() {
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Maturity state = Levels.maturity(in);
        Levels.allShells(in);
        List<String> factors = new ArrayList<>(List.of(required("pM")));
        List<String> offsets = optional("pDM1", "pDM2", "pDM3", "pDM4");
        if (!options.logMortalityOffsets()) {
            factors.addAll(offsets);
        }
        // TCSAM02 scales from this phase on. Scaling in every phase leads to the same optimum.
        int scalingPhase = in.integer("the phase of size scaling, zScaling", 0, 100);
        if (scalingPhase > 0) {
            if (!(mortalityReferenceMm > 0)) {
                throw in.wrong("this row scales mortality by size, but the reference size is not positive");
            }
            scalingPhases.putIfAbsent(scalingPhase, in.place());
            curves.put(
                    LORENZEN,
                    new Curve(
                            CurveShape.LORENZEN,
                            List.of(List.of(Decimals.plain(mortalityReferenceMm)), List.of("1")),
                            null,
                            false));
        }
        mortality.add(new MortalityPeriod(
                years,
                sex,
                state,
                factors,
                scalingPhase > 0 ? LORENZEN : null,
                options.logMortalityOffsets() && !offsets.isEmpty() ? offsets : null));
        configuration.places().markLast("natural_mortality", mortality, in);
    }

    private void growthRow() {
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        String atSmall = required("pGrA");
        String atLarge = required("pGrB");
        String scale = required("pGrBeta");
        growth.add(new GrowthPeriod(
                years,
                sex,
                in.amount("zScaleGrA"),
                atSmall,
                in.amount("zScaleGrB"),
                atLarge,
                scale,
                GROWTH_REACH,
                null,
                true,
                options.guard()));
        configuration.places().markLast("growth", growth, in);
    }

    private void maturityRow() {
        maturity.add(new MaturityPeriod(configuration.block(in), Levels.sex(in), required("pvLgtPrM2M")));
        configuration.places().markLast("maturity", maturity, in);
    }

    private void curveRow() {
        curveYears.add(configuration.block(in));
        List<List<String>> inputs = new ArrayList<>();
        for (int p = 1; p <= 6; p++) {
            inputs.add(new ArrayList<>(optional("pS" + p)));
        }
        for (int p = 1; p <= 6; p++) {
            inputs.get(p - 1).addAll(optional("pDevsS" + p));
        }
        in.only(0, "free-form selectivity pvNPSel");
        double reference = in.number("the fully selected size");
        CurveShape shape = in.oneOf("the selectivity function", SHAPES);
        List<List<String>> used = inputs.subList(0, shape.parameterCount());
        if (used.stream().anyMatch(List::isEmpty)) {
            throw in.wrong("this function needs pS1 to pS" + used.size());
        }
        // TCSAM02 never rescales its normal curves.
        double oneAt = shape.limbCount() == 0 ? 0 : reference;
        curves.put(
                "curve " + curveYears.size(), new Curve(shape, List.copyOf(used), oneAt > 0 ? oneAt : null, oneAt < 0));
        configuration.places().mark("curves.curve " + curveYears.size(), in);
    }

    private void fisheryRow() {
        int fishery = in.integer("the fishery's number", 1, fishing.size());
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Levels.allMaturities(in);
        Levels.allShells(in);
        String handling = required("pHM");
        List<String> logRate = optional("pLnC", "pDC1", "pDC2", "pDC3", "pDC4", "pDevsLnC");
        in.only(0, "effort parameter pLnEffX");
        String maxRetention = optional("pLgtRet").stream().findFirst().orElse("1");
        String selectivity = curve(in.integer("the selectivity row", 1, curveYears.size()), years);
        int retention = in.integer("the retention row", 0, curveYears.size());
        int link = in.integer("the effort link", 0, options.effortLinks().size());
        fishing.get(fishery - 1)
                .add(new Fleet.FishingPeriod(
                        years,
                        sex,
                        link > 0 ? List.of() : logRate,
                        link > 0 ? options.effortLinks().get(link - 1) : null,
                        selectivity,
                        retention > 0 ? curve(retention, years) : null,
                        maxRetention,
                        handling));
        configuration
                .places()
                .markLast(InvalidSetting.item("fleets", fishery - 1) + ".periods", fishing.get(fishery - 1), in);
    }

    private void surveyRow() {
        int survey = in.integer("the survey's number", 1, surveying.size());
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Levels.allMaturities(in);
        Levels.allShells(in);
        String catchability = required("pQ");
        List<String> offsets = optional("pDQ1", "pDQ2", "pDQ3", "pDQ4");
        in.only(0, "survey availability function");
        String selectivity = curve(in.integer("the selectivity row", 1, curveYears.size()), years);
        surveying
                .get(survey - 1)
                .add(new Survey.SurveyPeriod(
                        years, sex, catchability, selectivity, offsets.isEmpty() ? null : offsets));
        configuration
                .places()
                .markLast(InvalidSetting.item("surveys", survey - 1) + ".periods", surveying.get(survey - 1), in);
    }

    private String curve(int row, Years used) {
        for (int year : used.between(configuration.firstYear(), configuration.assessmentYear())) {
            if (!curveYears.get(row - 1).contains(year)) {
                throw new InputException(
                        in.place(), "selectivity row " + row + " does not cover " + year, "Extend that row's block");
            }
        }
        return "curve " + row;
    }

    private String required(String list) {
        return optional(list).stream().findFirst().orElseThrow(() -> in.wrong("this row needs a " + list));
    }

    /** Reads one column for each list, and gives the parameters that are present. */
    private List<String> optional(String... columns) {
        List<String> names = new ArrayList<>();
        for (String list : columns) {
            int id = in.integer("the position in " + list, 0, Integer.MAX_VALUE);
            if (id > 0) {
                names.add(ParameterLists.name(list, id));
                uses.putIfAbsent(ParameterLists.name(list, id), in.place());
            }
        }
        return names;
    }
}
