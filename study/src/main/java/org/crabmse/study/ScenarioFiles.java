package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.require;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YearlyCsv;
import org.crabmse.study.truth.Driver;

/** Replaces the files that a scenario names with their values, for the years that the study needs. */
final class ScenarioFiles {
    private ScenarioFiles() {}

    static boolean namesAny(Scenario scenario) {
        Driver driver = scenario.recruitment().driver();
        return scenario.recruitment().file() != null || (driver != null && driver.file() != null);
    }

    /** Paths are relative to the study's file. */
    static Scenario resolve(Scenario scenario, Path study, int firstYear, int lastYear) {
        Scenario.Recruitment recruitment = scenario.recruitment();
        Driver driver = recruitment.driver();
        if (recruitment.file() != null) {
            require(
                    recruitment.type() == Scenario.Recruitment.Model.SERIES
                            && recruitment.millions().isEmpty(),
                    "recruitment.file",
                    "a file goes with type 'series', and without 'millions'",
                    "Set the type, or remove the file");
            ScenarioCheck.requireUsed(recruitment);
            return scenario.withRecruitment(series(TextFiles.beside(study, recruitment.file()), firstYear, lastYear));
        }
        if (driver != null && driver.file() != null) {
            require(
                    driver.values().isEmpty(),
                    "recruitment.driver.file",
                    "the values are given too",
                    "Keep one of them");
            Map<Integer, Double> values =
                    new TreeMap<>(YearlyCsv.readSigned(TextFiles.beside(study, driver.file()), driver.column()));
            values.keySet().removeIf(year -> year > lastYear);
            return scenario.withRecruitment(recruitment.withDriver(driver.withValues(values)));
        }
        return scenario;
    }

    static Scenario.Recruitment series(Path file, int firstYear, int lastYear) {
        Map<Integer, Double> given = YearlyCsv.read(file, "recruits_millions");
        Map<Integer, Double> used = new TreeMap<>();
        for (int year = firstYear; year <= lastYear; year++) {
            Double millions = given.get(year);
            if (millions == null) {
                throw new InputException(
                        file,
                        "there are no recruits for " + year + ", and the study runs from " + firstYear + " to "
                                + lastYear,
                        "Add the missing years, or shorten the study with --years");
            }
            used.put(year, millions);
        }
        return new Scenario.Recruitment(Scenario.Recruitment.Model.SERIES, null, null, used);
    }
}
