package org.crabmse.study.tcsam02;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.population.Biology;
import org.crabmse.study.input.InputException;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts of TCSAM02 after 2018, on a copy of the 2023 files. Expected values are TCSAM02's, at commit 6462cfe. */
class LaterVersionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Fixtures.copyShared("data/tanner-2023", folder);
    }

    @Test
    void largestSizesFixedCurvesAndNormalCurves() {
        Stock stock = stock();
        StockModel model = new StockModel(stock);
        Biology males = model.biology(2022).get(0);
        double[] grown = model.biology(2022).get(1).molt().growth()[16];

        assertThat(new double[] {
                    males.molt().maturing()[6],
                    males.molt().maturing()[7],
                    grown[5],
                    grown[6],
                    model.gear(0, 1, 2010).selectivity()[25],
                    model.catchability(0, stock.surveyIndex("SBS_NMFS_M"), 2016)[10]
                })
                .containsExactly(new double[] {0, 0.047970, 0.025496, 0, 0.126539, 0.090982}, within(1e-6));
    }

    @Test
    void bothTypingErrorsOfThePublishedFilesAreNamed() {
        assertThat(Tcsam02Folder.open(folder).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("SBS_NMFS_F.inp, line 65: '0.05.'"),
                        second -> assertThat(second).contains("SBS_NMFS_F.inp, line 86: '0c2017'"));
    }

    /** As in the files of 2025. */
    @Test
    void rowsMayBeLeftOutAndFilesHaveOtherNames() throws IOException {
        Fixtures.edit(folder.resolve("MPI.dat"), "(?m)^35\\s+#", "34 #");
        Fixtures.edit(folder.resolve("MPI.dat"), "(?m)^\\s*8\\s+2\\s+\\[1948:1977].*", "");
        Files.move(folder.resolve("MCI.inp"), folder.resolve("MCI.2025.22_03.inp"));
        Files.move(folder.resolve("tcsam02.pin"), folder.resolve("tcsam02.best.par"));
        Files.write(folder.resolve("tcsam02.best.bar"), new byte[] {0, 1});
        StockModel model = new StockModel(stock());

        assertThat(model.gear(0, 1, 1977).rate()).isZero();
        assertThat(model.gear(0, 1, 1980).rate()).isCloseTo(0.044073, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MCI.inp                      | 2023.03.23                     | 2020.07.08    | configuration of version 2020.07.08
            MOs.2023.22_03b.inp          | 2023.03.07                     | 2026.01.01    | options file of version 2026.01.01
            MPI.dat                      | 2023.03.10                     | 2022.09.27    | parameters file of version 2022.09.27
            Data.BioInfo.2023.inp        | 2023.03.07                     | 2027.01.01    | biology file of version 2027.01.01
            MOs.2023.22_03b.inp          | 0(\\s+#selected option\\s+\\(22_01) | 2$1           | initial numbers option = 2
            MOs.2023.22_03b.inp          | 0(\\s+#number of M-devs)        | 1$1           | pDevsM
            MOs.2023.22_03b.inp          | 0(\\s+#number of empirical selectivity priors) | 1$1 | priors on selectivity curves
            MOs.2023.22_03b.inp          | (?m)^24.5                      | 25            | fixed curves on other bins
            MPI.dat                      | (?m)^(pA\\b.*\\s+)0              | $11           | parameter pA
            MPI.dat                      | (?m)^(pLnXCV.*\\s+)0            | $11           | parameter pLnXCV
            MPI.dat                      | (?m)^(pvCubSplns.*\\s+)0        | $11           | parameter pvCubSplns
            MPI.dat                      | ascnormal(\\s+NMFS)             | ascnormal2$1  | found 'ascnormal2' as the selectivity function
            MPI.dat                      | -1(\\s+41)                      | 31$1          | nonparametric curve (selectivity row 31)
            Datasets.2023.inp            | 0(\\s+#number of chela)         | 1$1           | chela height files
            Data.Fishery.2023.TCF.inp    | (?m)^MULTINOMIAL               | MULTINOMIALP  | found 'MULTINOMIALP' as the likelihood
            Data.Fishery.2023.GF_All.inp | (?m)^LOGNORMAL                 | NORMAL        | NORMAL likelihood
            Data.Fishery.2023.TCF.inp    | (?m)^MULTINOMIAL               | DIRICHLET     | uses pLnDirMul[0]
            Data.Fishery.2023.TCF.inp    | 29\\.5                          | 30            | cut point 30 stands where
            Data.Survey.2023.NMFS_M.inp  | (?m)^0\\.05                     | 0.05.         | found '0.05.' where a number
            """)
    void whatIsNotSupportedIsRefusedByName(String file, String pattern, String replacement, String message)
            throws IOException {
        Fixtures.edit(folder.resolve(file), pattern, replacement);

        assertThatThrownBy(this::stock)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file + ", line", message);
    }

    private Stock stock() {
        return Tcsam02Folder.open(folder).stock();
    }
}
