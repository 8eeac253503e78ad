package org.crabmse.metrics.report;

import org.crabmse.study.Study;

/**
 * How much of a study its report holds, so that the page stays small however large the study is.
 *
 * @param replicates how many stand behind the charts; the table of metrics always uses all
 * @param scored how many have their scores in the page
 * @param examples how many can be drawn one by one
 * @param yearStep the fans show every so many years
 */
record ReportSampling(int replicates, int scored, int examples, int yearStep) {
    private static final int MOST_REPLICATES = 1000;
    private static final int MOST_EXAMPLES = 5;

    /** In numbers, of about six bytes each. */
    private static final int FANS = 700_000;

    private static final int SCORES = 400_000;
    private static final int EXAMPLES = 150_000;

    static ReportSampling of(Study study, int indicators, int metrics) {
        long perReplicate = (long) study.cells() * indicators * study.settings().years();
        int step = (int) Math.min(study.settings().years(), (3 * perReplicate + FANS - 1) / FANS);
        int replicates = Math.min(
                study.recordedReplicates(),
                Math.min(
                        MOST_REPLICATES,
                        200 * MOST_REPLICATES / study.settings().years()));
        return new ReportSampling(
                replicates,
                (int) Math.min(replicates, Math.max(2, SCORES / ((long) study.cells() * metrics))),
                (int) Math.min(Math.min(replicates, MOST_EXAMPLES), (long) EXAMPLES * step / perReplicate),
                step);
    }
}
