package org.crabmse.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Spawning;
import org.crabmse.study.Management;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;

/** What only some stocks have. Without it, the estimates that rest on it hold a stand-in, which no rule may read. */
public enum StockFeature {
    FEMALES("has no females"),
    FEMALE_AVERAGE("has no female biomass in the years of the long-term mean"),
    FEMALE_SURVEY("has no survey index of mature females"),
    OLD_SHELL("does not tell old shell males from new in its assessment year"),
    MMB_MEASURE("measures its spawners and BMSY in effective spawning biomass, not in MMB"),
    FEMALE_ESB_MEASURE("does not define the effective spawning biomass of its females"),
    TOTAL_ESB_MEASURE("does not define the effective spawning biomass of both sexes"),
    MODEL("is read from its survey alone, which cannot give that"),
    SURVEYED_FEMALES("has no females in the surveys that are read"),
    SURVEY_SCALE("is read from a survey whose catchability is not stated"),
    OWN_MEASURE("is managed in the biomass that currency_from_mm counts, not in its own measure");

    private final String absence;

    StockFeature(String absence) {
        this.absence = absence;
    }

    /** Completes "the stock ...". */
    public String absence() {
        return absence;
    }

    public static List<StockFeature> lackedBy(History history, Management management) {
        return Stream.of(values())
                .filter(feature -> !feature.in(history, management))
                .toList();
    }

    /** The same for those of a study's rules that read the survey, if it has one to read. */
    public static List<StockFeature> lackedIn(Study study, History history) {
        Set<StockFeature> lacks =
                new TreeSet<>(lackedBy(history, study.settings().management()));
        StudyFile.Estimator estimator = study.settings().estimator();
        if (estimator.needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)) {
            SurveyDesign design = SurveyDesign.of(study);
            if (design.sees(Sex.FEMALE)) {
                lacks.removeAll(List.of(FEMALE_AVERAGE, FEMALE_SURVEY));
            } else {
                lacks.add(SURVEYED_FEMALES);
            }
            if (!estimator.needs(StudyFile.Estimator.Need.REFIT)) {
                lacks.add(MODEL);
            } else if (design.use().catchability() == null) {
                lacks.add(SURVEY_SCALE);
            }
        }
        return List.copyOf(lacks);
    }

    /** These names of what a stock lacks, for a rule that may have a currency. */
    public static List<String> underCurrency(List<String> lacks, boolean hasCurrency) {
        return hasCurrency
                ? Stream.concat(lacks.stream(), Stream.of(Names.of(OWN_MEASURE)))
                        .toList()
                : lacks;
    }

    private boolean in(History history, Management management) {
        Stock stock = history.stock();
        Spawning.Measure measure = stock.referencePoints().spawning().measure();
        return switch (this) {
            case FEMALES -> stock.sexes().contains(Sex.FEMALE);
            case FEMALE_AVERAGE -> history.meanMatingBiomassKt(Sex.FEMALE, management.averageYears(stock)) > 0;
            case FEMALE_SURVEY -> new FemaleIndex(stock).cvIn(stock.assessmentYear()) > 0;
            case OLD_SHELL -> hasOldShell(history.july(stock.assessmentYear()).get(0));
            case MMB_MEASURE -> measure == Spawning.Measure.MMB;
            case FEMALE_ESB_MEASURE -> measure == Spawning.Measure.FEMALE_ESB;
            case TOTAL_ESB_MEASURE -> measure == Spawning.Measure.TOTAL_ESB;
            case MODEL, SURVEYED_FEMALES, SURVEY_SCALE, OWN_MEASURE -> true;
        };
    }

    private static boolean hasOldShell(Numbers males) {
        return Arrays.stream(males.matureOld()).anyMatch(millions -> millions > 0);
    }
}
