package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.population.CurveShape;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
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
    private static final Map<String, CurveShape> SHAPES = Map.of(
            "asclogistic",
            CurveShape.LOGISTIC,
            "asclogisticln50",
            CurveShape.LOGISTIC_LOG_SIZE,
            "asclogistic5095",
            CurveShape.LOGISTIC_SPAN,
            "asclogistic95ln50",
            CurveShape.LOGISTIC_LOG_SPAN,
            "dbllogisticlnd50",
            CurveShape.DOUBLE_LOGISTIC);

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
        process(
                "molt_to_maturity",
                () -> maturity.add(new MaturityPeriod(configuration.block(in), Levels.sex(in), required("pvLgtPrM2M"))),
                "pvLgtPrM2M");
        process(
                "selectivities",
                this::curveRow,
                "pS1 pS2 pS3 pS4 pS5 pS6 pDevsS1 pDevsS2 pDevsS3 pDevsS4 pDevsS5 pDevsS6 pvNPSel");
        process("fisheries", this::fisheryRow, "pHM pLnC pDC1 pDC2 pDC3 pDC4 pDevsLnC pLnEffX pLgtRet");
        process("surveys", this::surveyRow, "pQ pDQ1 pDQ2 pDQ3 pDQ4");
        process("MSE", () -> in.skip(2, "the MSE row"), "pMSE_LnC");
        in.end();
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
            in.number("the reference size");
        }
        in.keyword("PARAMETER_COMBINATIONS");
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
    }

    private void mortalityRow() {
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Maturity state = Levels.maturity(in);
        Levels.allShells(in);
        List<String> factors = new ArrayList<>(List.of(required("pM")));
        factors.addAll(optional("pDM1", "pDM2", "pDM3", "pDM4"));
        in.only(0, "size scaling of natural mortality");
        mortality.add(new MortalityPeriod(years, sex, state, factors));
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
        curves.put(
                "curve " + curveYears.size(),
                new Curve(shape, List.copyOf(used), reference > 0 ? reference : null, reference < 0));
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
    }

    private void surveyRow() {
        int survey = in.integer("the survey's number", 1, surveying.size());
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Levels.allMaturities(in);
        Levels.allShells(in);
        String catchability = required("pQ");
        for (int offset = 1; offset <= 4; offset++) {
            in.only(0, "catchability offset pDQ" + offset);
        }
        in.only(0, "survey availability function");
        surveying
                .get(survey - 1)
                .add(new Survey.SurveyPeriod(
                        years,
                        sex,
                        catchability,
                        curve(in.integer("the selectivity row", 1, curveYears.size()), years)));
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
