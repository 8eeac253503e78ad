package org.crabmse.study;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.crabmse.study.input.InputException;
import org.crabmse.study.slips.StockSlips;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;

/** Where the stocks that a study names come from. */
@FunctionalInterface
public interface StockSource {
    /** The stocks of the product itself. It looks at no file. */
    StockSource BUNDLED = (name, warnings) -> {
        if (!StockReader.BUNDLED.contains(name)) {
            throw new InputException(
                    "stock '" + name + "'",
                    "there is no bundled stock of this name",
                    "Upload its files, or give one of " + String.join(", ", StockReader.BUNDLED));
        }
        Stock stock = StockReader.read(name, Path.of(""));
        StockSlips.review(stock, name, Path.of(""), warnings);
        return stock;
    };

    /** Reads and checks a stock. Throws {@link InputException} for anything that is wrong. */
    Stock read(String name, Consumer<String> warnings);

    /** Bundled stocks, and those whose paths start from this folder, in whatever file system it lies. */
    static StockSource in(Path folder, @Nullable String gmacsVersion) {
        return (name, warnings) -> {
            Stock stock = StockReader.readAs(name, folder, gmacsVersion);
            StockReader.warnings(name, folder).forEach(warnings);
            StockSlips.review(stock, name, folder, warnings);
            return stock;
        };
    }
}
