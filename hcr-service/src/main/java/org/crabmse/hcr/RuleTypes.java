package org.crabmse.hcr;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.crabmse.hcr.rules.AbcShare;
import org.crabmse.hcr.rules.AbundanceRamp;
import org.crabmse.hcr.rules.ErrorBand;
import org.crabmse.hcr.rules.FemaleDimmer;
import org.crabmse.hcr.rules.FemaleStairs;
import org.crabmse.hcr.rules.FemaleSteps;
import org.crabmse.hcr.rules.Formula;
import org.crabmse.hcr.rules.LegalShare;
import org.crabmse.hcr.rules.MsyCatch;
import org.crabmse.hcr.rules.Ramp;
import org.crabmse.hcr.rules.SpawnerSteps;
import org.crabmse.hcr.rules.TotalBiomassRamp;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyCheck;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;

/** The rule types that this service serves. */
public final class RuleTypes {
    public static final Map<String, Class<? extends HarvestRule>> ALL =
            Collections.unmodifiableMap(new TreeMap<>(Map.ofEntries(
                    Map.entry("ramp", Ramp.class),
                    Map.entry("female_dimmer", FemaleDimmer.class),
                    Map.entry("female_steps", FemaleSteps.class),
                    Map.entry("abc", AbcShare.class),
                    Map.entry("legal_share", LegalShare.class),
                    Map.entry("msy_catch", MsyCatch.class),
                    Map.entry("female_stairs", FemaleStairs.class),
                    Map.entry("error_band", ErrorBand.class),
                    Map.entry("abundance_ramp", AbundanceRamp.class),
                    Map.entry("total_biomass_ramp", TotalBiomassRamp.class),
                    Map.entry("spawner_steps", SpawnerSteps.class),
                    Map.entry("formula", Formula.class))));

    private RuleTypes() {}

    /** Throws {@link InvalidSetting} if the type is unknown or its parameters are wrong. */
    public static HarvestRule build(RuleSpec spec) {
        InvalidSetting.requireOneOf(spec.type(), ALL.keySet(), "type", "rule type");
        try {
            return Binder.bind(spec.parameters(), Objects.requireNonNull(ALL.get(spec.type())))
                    .prepared();
        } catch (InvalidSetting e) {
            throw e.under("parameters");
        }
    }

    public static void check(Study study) {
        check(study, false);
    }

    /** Where outside services may answer, an unknown type and its parameters are left to them. */
    public static void check(Study study, boolean outsideServices) {
        StudyCheck.eachRule(study.settings().rules(), rule -> {
            boolean known = ALL.containsKey(rule.type());
            try {
                if (known || !outsideServices) {
                    build(rule);
                }
            } catch (InvalidSetting e) {
                throw known ? e : e.or("If a service of your own answers it, see docs/rule-services.md");
            }
        });
    }
}
