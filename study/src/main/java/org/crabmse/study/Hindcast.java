package org.crabmse.study;

import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockFits;

/** Takes a study's stocks back to the year from which it starts. */
final class Hindcast {
    static final String KEY = "hindcast_from";

    private Hindcast() {}

    /** The stock itself, unless the study is a hindcast. */
    static Stock startOf(StudyFile study, Stock stock) {
        Integer year = study.hindcastFrom();
        if (year == null || year == stock.assessmentYear()) {
            return stock;
        }
        InvalidSetting.require(
                year > stock.firstYear() && year < stock.assessmentYear(),
                KEY,
                "stock '" + stock.name() + "' runs from " + stock.firstYear() + " to its assessment of "
                        + stock.assessmentYear(),
                "Give a year between those");
        try {
            return StockFits.installed().assessedIn(stock, year);
        } catch (InvalidSetting e) {
            throw new InvalidSetting(
                    KEY,
                    "stock '" + stock.name() + "' cannot be assessed as in " + year + ", since " + e.problem(),
                    "Give a later year or a stock that 'crab-mse assess' can fit, or remove the key");
        }
    }
}
