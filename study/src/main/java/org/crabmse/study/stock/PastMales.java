package org.crabmse.study.stock;

import java.util.Optional;
import java.util.ServiceLoader;

/** The past of a GMACS model by size. The assessment library supplies it as a service, since that library depends on this one. */
public interface PastMales {
    /** Mature males at mating, in kt, by year from the first and then by bin. */
    double[][] matureKt(Stock stock);

    /** Empty where this library is used without the assessment's. */
    static Optional<PastMales> installed() {
        return ServiceLoader.load(PastMales.class, PastMales.class.getClassLoader())
                .findFirst();
    }
}
