package org.crabmse.population;

import java.util.Arrays;
import java.util.List;

/**
 * Changes to what one sex does at size.
 *
 * @param lastBin the largest that this sex reaches. Curves mean nothing beyond it
 */
public record SizeShift(SizeBins bins, int lastBin) {
    public static SizeShift of(SizeBins bins, Molt molt) {
        int last = 0;
        for (int from = 0; from < bins.count(); from++) {
            for (int rise = 1; rise < molt.growth()[from].length; rise++) {
                last = molt.growth()[from][rise] > 0 ? Math.max(last, from + rise) : last;
            }
        }
        return new SizeShift(bins, last > 0 ? last : bins.count() - 1);
    }

    /** By sex, for crab that grow as in this year. */
    public static List<SizeShift> ofSexes(SizeBins bins, List<Season> year) {
        return year.stream().map(sex -> of(bins, sex.biology().molt())).toList();
    }

    /** The curve, moved to larger crab by so many mm. It is straight between midpoints, and level beyond the end ones. */
    public double[] moved(double[] curve, double mm) {
        double[] moved = curve.clone();
        for (int bin = 0; mm != 0 && bin <= lastBin; bin++) {
            double position = position(bins.midpointMm(bin) - mm);
            int below = (int) position;
            moved[bin] = curve[below] + (position - below) * (curve[Math.min(lastBin, below + 1)] - curve[below]);
        }
        return moved;
    }

    /**
     * A band of {@link Molt#growth} with every increment multiplied. Crab that land between two midpoints are split so as
     * to keep their mean size, and none passes the last bin.
     */
    public double[][] grown(double[][] growth, double factor) {
        double[][] rows = growth.clone();
        for (int from = 0; factor != 1 && from < lastBin; from++) {
            double[] row = new double[lastBin - from + 2];
            int length = 1;
            double beforeMm = bins.midpointMm(from);
            for (int rise = 0; rise < growth[from].length; rise++) {
                double position = position(beforeMm + factor * (bins.midpointMm(from + rise) - beforeMm)) - from;
                int below = (int) position;
                row[below] += growth[from][rise] * (1 - (position - below));
                row[below + 1] += growth[from][rise] * (position - below);
                length = (int) Math.ceil(position) + 1;
            }
            rows[from] = Arrays.copyOf(row, length);
        }
        return rows;
    }

    /** In bins from the first midpoint. */
    private double position(double sizeMm) {
        int above = bins.firstFrom(sizeMm);
        if (above == 0 || above > lastBin) {
            return Math.min(above, lastBin);
        }
        return above - (bins.midpointMm(above) - sizeMm) / (bins.midpointMm(above) - bins.midpointMm(above - 1));
    }
}
