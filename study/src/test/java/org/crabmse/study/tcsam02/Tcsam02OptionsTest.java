package org.crabmse.study.tcsam02;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InputException;
import org.crabmse.study.stock.MortalityPeriod;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TCSAM02 options that the 2018 scenario does not use, switched on in a copy of its files. */
class Tcsam02OptionsTest {
    private static final String INFO = "ParametersInfo.inp";

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Fixtures.copyShared("data/tanner-2018", folder);
    }

    @Test
    void sizeScalingAndLogOffsetsShapeNaturalMortality() throws IOException {
        edit(INFO, "0(\\s+standard_natural_mortality_multiplier_for_immature)", "1$1");
        edit("Options.inp", "(\\(arithmetic scale\\)\\s+)1", "$10");
        Stock stock = stock();

        MortalityPeriod immature = stock.mortality(Sex.MALE, Maturity.IMMATURE, 2000);
        assertThat(immature.perYear()).containsExactly("pM[1]");
        assertThat(immature.offsets()).containsExactly("pDM1[1]");
        assertThat(stock.curve(immature.bySize()).inputs())
                .extracting(terms -> terms.get(0))
                .containsExactly("100", "1");
        assertThat(stock.mortality(Sex.MALE, Maturity.MATURE, 2000).bySize()).isNull();
    }

    @Test
    void anOffsetMultipliesCatchabilityByItsExponential() throws IOException {
        double before = new StockModel(stock()).catchability(0, 0, 1980)[20];
        edit(INFO, "(\\[1975:1981]\\s+MALE\\s+ALL_MATURITY\\s+ALL_SHELL\\s+1\\s+)0", "$11");
        edit(INFO, "(?m)^pDQ1.*\\s+0", "pDQ1 1 1 OFF -1 1 0 ARITHMETIC -1 OFF 1 none none none offset");
        edit("tcsam02.pin", "(# pDQ1.*\\s+)\\S+", "$1-0.5");

        assertThat(new StockModel(stock()).catchability(0, 0, 1980)[20])
                .isCloseTo(before * StrictMath.exp(-0.5), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "lognormal 2 0.75, LOGNORMAL, 0.693147, 0.668047",
        "logscale_normal 2 0.75, NORMAL_OF_LOG, 0.693147, 0.668047",
        "expnormal 3 0.5, NORMAL_OF_EXP, 3, 0.5",
        "gamma 9 6, GAMMA, 1.5, 0.5",
        "chisquare 8, GAMMA, 8, 4",
        "cauchy 1 0.2, CAUCHY, 1, 0.2"
    })
    void aPriorIsReadInItsOwnTerms(String row, Parameter.Distribution family, double mean, double sd)
            throws IOException {
        edit(INFO, "normal\\s+1\\s+0.05", row);

        Parameter.Prior prior = stock().parameter("pDM1[1]").prior();
        assertThat(prior.family()).isEqualTo(family);
        assertThat(new double[] {prior.mean(), prior.sd()}).containsExactly(new double[] {mean, sd}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Options.inp          | (like Gmacs\\)\\s+)0                | $11             | initial numbers option = 1
            Options.inp          | (pre-molt sizes\\s+)1               | $10             | mean growth option = 0
            ParametersInfo.inp   | (182\\s+)asclogistic5095            | $1nonparametric | found 'nonparametric' as the selectivity function
            ParametersInfo.inp   | normal(\\s+1\\s+0.05)               | t$1             | found 't' as the prior of pDM1[1]
            ParametersInfo.inp   | 0(\\s+standard_natural_mortality)   | 9$1             | size scaling would begin in phase 9
            Data.Survey.NMFS.inp | (?m)^(\\s*25\\s+)30                 | $135            | cut point 35 stands where the configuration has 29.5
            """)
    void whatIsNotSupportedIsRefusedByName(String file, String pattern, String replacement, String message)
            throws IOException {
        edit(file, pattern, replacement);

        assertThatThrownBy(this::stock)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file + ", line", message);
    }

    @Test
    void anUnknownVersionIsRefusedForItselfAndNotForItsFilesName() throws IOException {
        edit("Configuration.inp", "2016\\.11\\.15", "2031.01.01");
        Files.move(folder.resolve("Configuration.inp"), folder.resolve("M22.MCI.inp"));

        assertThatThrownBy(this::stock).hasMessageContainingAll("M22.MCI.inp, line", "version 2031.01.01");
    }

    private void edit(String file, String pattern, String replacement) throws IOException {
        Fixtures.edit(folder.resolve(file), pattern, replacement);
    }

    private Stock stock() {
        return Tcsam02Folder.open(folder).stock();
    }
}
