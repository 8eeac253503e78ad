package org.crabmse.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.kernel.KernelPath;
import org.crabmse.population.RateAverage;
import org.crabmse.study.FutureNotes;
import org.crabmse.study.LargeMales;
import org.crabmse.study.Levers;
import org.crabmse.study.Management;
import org.crabmse.study.ManagementNotes;
import org.crabmse.study.ManagersData;
import org.crabmse.study.MortalityNotes;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.StockNotes;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.Yardstick;
import org.crabmse.study.input.Names;
import org.crabmse.study.slips.StockSlips;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;

/** What a user should know about the input before trusting a result. */
public final class Notices {
    private static final int MOST_PRECISIONS = 3;

    private Notices() {}

    /** For a stock that the command line names. */
    public static void stock(Stock stock, String name, PrintWriter err) {
        stock(stock, name, Management.USUAL, err);
    }

    /** The same, as these managers take it. */
    public static void stock(Stock stock, String name, Management management, PrintWriter err) {
        stock(stock, management, err);
        StockReader.warnings(name, Path.of("")).forEach(warner(err));
        StockSlips.review(stock, name, Path.of(""), warner(err));
    }

    public static Consumer<String> warner(PrintWriter err) {
        return warning -> err.println("Warning: " + warning);
    }

    /** As these managers take it. */
    public static void stock(Stock stock, Management management, PrintWriter err) {
        if (!stock.realHistory()) {
            err.println("Note: the history of stock '" + stock.name()
                    + "' is simulated from its parameters, not observed.");
            if (stock.name().equals("tanner")) {
                err.println(
                        "      The real data are the folder RCode/InputFiles.2018AM17 of github.com/wStockhausen/tcsam02");
                err.println("      (commit e2eecc4). Pass that folder with --stock.");
            }
        }
        StockNotes read = StockNotes.of(stock, management);
        read.notes().forEach(note -> err.println("Note: " + note));
        err.println("Note: the legal size is " + read.legalSize().describe() + ".");
        read.warnings().forEach(warner(err));
        StockNotes.outsideBounds(stock).ifPresent(warner(err));
    }

    public static void study(Study study, PrintWriter err) {
        StudyFile settings = study.settings();
        stock(study.stock(), settings.management(), err);
        if (settings.estimator().needs(StudyFile.Estimator.Need.REFIT) || settings.parameterUncertainty() != null) {
            kernels(err);
        }
        ManagersData.notes(study).forEach(note -> err.println("Note: " + note + "."));
        MortalityNotes.of(study).forEach(note -> err.println("Note: " + note + "."));
        ManagementNotes.of(study).forEach(note -> err.println("Note: " + note + "."));
        if (settings.ruleInForce() != null) {
            err.println("Note: the rule in force is '" + settings.ruleInForce() + "'.");
        }
        if (!settings.metrics().recordedNames().isEmpty()) {
            err.println("Note: trajectories.csv also records let_"
                    + String.join(", let_", settings.metrics().recordedNames()) + ".");
        }
        RebuildingPlan plan = settings.metrics().rebuilding();
        if (plan != null) {
            err.println("Note: " + plan.describe(study) + ".");
        }
        Double share = settings.checkRefits();
        if (share != null) {
            long refits = settings.scenarios().stream()
                            .mapToLong(scenario -> (settings.years() - 1) / study.assessEveryYears(scenario))
                            .sum()
                    * settings.rules().size()
                    * settings.replicates();
            err.println(
                    "Note: because of check_refits, about " + Math.round(share * refits) + " of the " + refits
                            + " refits are repeated with a much tighter tolerance, as a check. A check can cost as much as several hundred refits.");
        }
    }

    /** Says what simulated years add to a GMACS assessment. */
    public static void future(List<FutureNotes> notes, PrintWriter err) {
        if (!notes.isEmpty() && !notes.get(0).ended().isEmpty()) {
            err.println("Note: these fleets have no catch in the last year, and fish no more in simulated years: "
                    + String.join(", ", notes.get(0).ended()) + ".");
        }
        notes.stream()
                .filter(each -> !each.series().isEmpty())
                .limit(MOST_PRECISIONS)
                .forEach(each -> {
                    List<String> names = each.scenarios();
                    err.println(
                            "Note: "
                                    + (names.isEmpty()
                                            ? ""
                                            : "in scenario '" + names.get(0) + "'"
                                                    + (names.size() > 1
                                                            ? " and " + (names.size() - 1) + " more, "
                                                            : ", "))
                                    + "each simulated year adds data to these series of the assessment (a fleet's only if it fishes):");
                    each.series().forEach(line -> err.println("      " + line));
                });
        if (notes.size() > MOST_PRECISIONS) {
            err.println("      The report gives those of the other scenarios.");
        }
    }

    /** Says where a study's advice departs from what assess and reference-points give for its stock. */
    public static void advice(Study study, PrintWriter err) {
        ManagersData.survey(study).ifPresent(note -> err.println("Note: " + note + "."));
        study.settings().rules().forEach(rule -> {
            if (!rule.boundLevers().equals(Levers.NONE)) {
                warner(err)
                        .accept(
                                "the OFL and ABC of rule '" + rule.name()
                                        + "' are the assessment's, with the history's gear and bycatch and not those of its levers.");
            }
            Double fromMm = study.currencyFromMm(rule);
            if (fromMm != null) {
                err.println("Note: the OFL and ABC of rule '" + rule.name() + "' count "
                        + new LargeMales(fromMm).describe() + ".");
            }
        });
        RateAverage own = study.stock().referencePoints().rateAverage();
        RateAverage used = study.settings().management().rateAverage();
        if (own != used) {
            err.println("Note: the study averages fishing rates by '" + Names.of(used)
                    + "' and the stock's assessment by '" + Names.of(own)
                    + "', so the OFL differs from that of reference-points. For the assessment's own, set management.rate_average: "
                    + Names.of(own) + ".");
        }
    }

    /** Says so if fits cannot use vector instructions, or were told which form of the kernels to use. */
    public static void kernels(PrintWriter err) {
        KernelPath.chosen().notice().ifPresent(notice -> err.println("Note: " + notice));
    }

    public static String size(Study study) {
        StudyFile settings = study.settings();
        return String.join(
                        " x ",
                        count(settings.scenarios().size(), "scenario"),
                        count(settings.rules().size(), "rule"),
                        count(settings.replicates(), "replicate"),
                        count(settings.years(), "year"))
                + ", stock " + study.stock().name() + ", estimator " + Names.of(settings.estimator()) + ", yardstick "
                + Names.of(Yardstick.of(settings));
    }

    private static String count(int n, String noun) {
        return n + " " + noun + (n == 1 ? "" : "s");
    }
}
