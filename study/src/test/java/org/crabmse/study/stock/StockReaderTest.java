package org.crabmse.study.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Tier3;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.YamlFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockReaderTest {
    /** What Table AB.1 of Shipley (2020) gives in a separate program; the assessment itself has 64.09, 30.29, 0.742 and 20.87. */
    @Test
    void validationOfTheBundledTannerStock() {
        Stock stock = StockReader.read("tanner", Path.of(""));
        History history = new History(stock);
        Tier3 tier3 = history.tier3(RateAverage.TCSAM02);
        Tier3.Limit limit =
                tier3.limit(history.july(2018), history.meanRecruitment().value());
        assertThat(history.seasons(2017).get(0).matingBiomassKt()).isCloseTo(64.63, withinPercentage(0.1));
        assertThat(limit.b35Kt()).isCloseTo(30.49, withinPercentage(0.1));
        assertThat(tier3.f35()).isCloseTo(0.748, withinPercentage(0.1));
        assertThat(limit.oflKt()).isCloseTo(21.11, withinPercentage(0.1));
        assertThat(stock.realHistory()).isFalse();
        assertThat(stock.data().totals().get(0).rows()).hasSize(44);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.23, m_immature]|0.23, m_imature]|(natural_mortality[1].per_year): there is no parameter named 'm_imature'. The nearest is 'm_immature'",
                "selectivity: survey_males_1975|selectivity: survey|there is no curve named 'survey'",
                "years: 1974-,|years: 1975-,|no period covers males in 1974",
                "years: 1974-2017|years: 1974-2016|there are 44 values for the years 1974-2016",
                "value: 5.66|value: 15.66|a value is outside the bounds",
                "[24.5, 29.5|[34.5, 29.5|size edges must be positive and ascending",
                "source: GTF|source: GFT|The nearest is"
            })
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        String text = StockReader.bundledText("tanner");
        assertThat(text).contains(right);
        assertThatThrownBy(() -> StockReader.read(new YamlFile("my.yaml", text.replace(right, wrong))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("my.yaml, line ")
                .hasMessageContaining(message);
    }
}
