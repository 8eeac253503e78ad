package org.crabmse.estimation.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.Parameters;
import org.crabmse.estimation.model.Rows;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Stock;

/**
 * A weighted sum of the variables that is the log of some amount.
 *
 * @param move the step that raises it by 1, and changes as little else as possible
 * @param reach how far the bounds let it fall below its mode
 */
record LogAmount(double[] weights, double[] move, double reach) {
    double at(double[] x) {
        return Rows.dot(weights, x, 0, x.length);
    }

    /** Each year's recruits or capture rate: a deviation, with the estimated mean that it is added to. */
    static List<LogAmount> of(Model model, int[] positions) {
        Stock stock = model.stock();
        Parameters parameters = model.parameters();
        Map<String, Integer> means = new LinkedHashMap<>();
        Stream.concat(
                        stock.recruitment().stream().map(RecruitmentPeriod::logMillions),
                        stock.fleets().stream()
                                .flatMap(fleet -> fleet.periods().stream())
                                .map(Fleet.FishingPeriod::logRate))
                .forEach(terms -> {
                    List<String> estimated = terms.stream()
                            .filter(name -> stock.parameter(name).phase() > 0)
                            .toList();
                    int mean = estimated.stream()
                            .filter(name -> stock.parameter(name).years() == null)
                            .mapToInt(name -> parameters.block(name).positions()[0])
                            .findFirst()
                            .orElse(-1);
                    estimated.stream()
                            .filter(name -> stock.parameter(name).years() != null)
                            .forEach(name -> means.putIfAbsent(name, mean));
                });
        List<LogAmount> amounts = new ArrayList<>();
        means.forEach((name, mean) -> {
            int[] members = parameters.block(name).positions();
            for (int member : members) {
                double[] weights = new double[positions.length];
                double[] move = new double[positions.length];
                weights[Arrays.binarySearch(positions, member)] = 1;
                move[Arrays.binarySearch(positions, member)] = 1;
                if (mean >= 0) {
                    // The mean takes up the change, so the other years and the deviations' sum stay as they are.
                    weights[Arrays.binarySearch(positions, mean)] = 1;
                    move[Arrays.binarySearch(positions, mean)] = 1.0 / members.length;
                    for (int other : members) {
                        move[Arrays.binarySearch(positions, other)] -= 1.0 / members.length;
                    }
                }
                amounts.add(new LogAmount(weights, move, parameters.values()[member] - parameters.lower(member)));
            }
        });
        return amounts;
    }
}
