package org.crabmse.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.input.YearlyCsv;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;

/** Reads a study file, applies the overrides, and resolves the stock and the files that it names. */
public final class StudyReader {
    private static final String RESOLVE = "Send what 'crab-mse validate --resolved' prints";

    private StudyReader() {}

    /**
     * Throws {@link InputException} for anything that is wrong.
     *
     * @param check what the services require of the study besides; it may throw {@link InvalidSetting}
     */
    public static Study read(Path file, Overrides overrides, Consumer<Study> check) {
        YamlFile yaml = YamlFile.read(file);
        yaml.override("stock", overrides.stock());
        yaml.override("replicates", overrides.replicates());
        yaml.override("years", overrides.years());
        yaml.override("seed", overrides.seed());
        yaml.override("estimator", overrides.estimator());
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        Path folder = overrides.stock() != null || file.getParent() == null ? Path.of("") : file.getParent();
        Stock stock = StockReader.read(written.stock(), folder);
        Study whole = yaml.locating(() -> {
            List<Scenario> scenarios = new ArrayList<>();
            for (Scenario scenario : written.scenarios()) {
                Path series = overrides.recruitment() != null
                        ? overrides.recruitment()
                        : seriesFile(scenario.recruitment(), file, InvalidSetting.item("scenarios", scenarios.size()));
                scenarios.add(
                        series == null
                                ? scenario
                                : scenario.withRecruitment(recruitment(series, stock, written.years())));
            }
            // The stock's name replaces its path, so that the hash does not depend on where the files lie.
            Study study = new Study(written.with(stock.name(), scenarios, written.rules()), stock);
            StudyCheck.check(study);
            check.accept(study);
            return study;
        });
        StudyFile settings = whole.settings();
        List<RuleSpec> rules = chosen(settings.rules(), RuleSpec::name, overrides.rules(), "rule");
        List<RuleSpec> spare =
                settings.rules().stream().filter(rule -> !rules.contains(rule)).toList();
        return new Study(
                settings.with(
                        settings.stock(),
                        chosen(settings.scenarios(), Scenario::name, overrides.scenarios(), "scenario"),
                        rules),
                stock,
                spare.isEmpty() ? null : spare);
    }

    /**
     * Reads a study that came from elsewhere, and so may name no file of this machine: a study file with a bundled stock, or a
     * resolved study. Throws {@link InputException} for anything that is wrong.
     */
    public static Study readAlone(String source, byte[] bytes) {
        YamlFile yaml = new YamlFile(source, TextFiles.text(source, bytes));
        Study study = yaml.has("settings") ? yaml.bind(Study.class, StudyFile.FORMAT) : withBundledStock(yaml);
        return yaml.locating(() -> {
            StockCheck.checked(study.stock());
            for (Scenario scenario : study.settings().scenarios()) {
                InvalidSetting.require(
                        scenario.recruitment().file() == null, "scenarios", "a file cannot be read from here", RESOLVE);
            }
            StudyCheck.check(study);
            return study;
        });
    }

    private static Study withBundledStock(YamlFile yaml) {
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        return yaml.locating(() -> {
            InvalidSetting.require(
                    StockReader.BUNDLED.contains(written.stock()),
                    "stock",
                    "only a bundled stock (" + String.join(", ", StockReader.BUNDLED) + ") can be named here",
                    RESOLVE);
            Stock stock = StockReader.read(written.stock(), Path.of(""));
            return new Study(written.with(stock.name(), written.scenarios(), written.rules()), stock);
        });
    }

    private static @Nullable Path seriesFile(Scenario.Recruitment recruitment, Path study, String path) {
        if (recruitment.file() == null) {
            return null;
        }
        InvalidSetting.require(
                recruitment.type() == Scenario.Recruitment.Model.SERIES
                        && recruitment.millions().isEmpty(),
                path + ".recruitment.file",
                "a file goes with type 'series', and without 'millions'",
                "Set the type, or remove the file");
        return TextFiles.beside(study, recruitment.file());
    }

    private static Scenario.Recruitment recruitment(Path file, Stock stock, int years) {
        Map<Integer, Double> given = YearlyCsv.read(file, "recruits_millions");
        Map<Integer, Double> used = new TreeMap<>();
        int last = stock.assessmentYear() + years - 1;
        for (int year = stock.assessmentYear(); year <= last; year++) {
            Double millions = given.get(year);
            if (millions == null) {
                throw new InputException(
                        file,
                        "there are no recruits for " + year + ", and the study runs from " + stock.assessmentYear()
                                + " to " + last,
                        "Add the missing years, or shorten the study with --years");
            }
            used.put(year, millions);
        }
        return new Scenario.Recruitment(Scenario.Recruitment.Model.SERIES, null, null, used);
    }

    /** Keeps the file's order, so that results do not depend on the order of the option. */
    private static <T> List<T> chosen(List<T> all, Function<T, String> name, List<String> wanted, String what) {
        List<String> names = wanted.stream().map(String::strip).toList();
        try {
            names.forEach(one ->
                    InvalidSetting.requireOneOf(one, all.stream().map(name).toList(), "", what));
        } catch (InvalidSetting e) {
            throw e.at("option --" + what + "s");
        }
        return names.isEmpty()
                ? all
                : all.stream().filter(item -> names.contains(name.apply(item))).toList();
    }
}
