package org.crabmse.estimation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;

/** Stocks that between them use every option of the assessment. */
public final class TestStocks {
    private TestStocks() {}

    public static Stock tanner() {
        return StockReader.read("tanner", Path.of(""));
    }

    /** Uneven bins, a long growth reach, time blocks, five fleets, and every kind of parameter and series. */
    public static Stock small() {
        return StockReader.read(new YamlFile("small", smallText()));
    }

    public static Stock malesOnly() {
        return StockReader.read(new YamlFile(
                "males", smallText().replace("[male, female]", "[male]").replaceAll("(?m)^.*sex: female.*\n", "")));
    }

    private static String smallText() {
        try (InputStream in = TestStocks.class.getResourceAsStream("/small-stock.yaml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
