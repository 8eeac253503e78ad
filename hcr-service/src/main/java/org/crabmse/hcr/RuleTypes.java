package org.crabmse.hcr;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.crabmse.hcr.rules.AbcShare;
import org.crabmse.hcr.rules.FemaleDimmer;
import org.crabmse.hcr.rules.FemaleSteps;
import org.crabmse.hcr.rules.LegalShare;
import org.crabmse.hcr.rules.MsyCatch;
import org.crabmse.hcr.rules.Ramp;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;

/** The rule types that this service serves. */
public final class RuleTypes {
    public static final Map<String, Class<? extends HarvestRule>> ALL =
            Collections.unmodifiableMap(new TreeMap<>(Map.of(
                    "ramp",
                    Ramp.class,
                    "female_dimmer",
                    FemaleDimmer.class,
                    "female_steps",
                    FemaleSteps.class,
                    "abc",
                    AbcShare.class,
                    "legal_share",
                    LegalShare.class,
                    "msy_catch",
                    MsyCatch.class)));

    private RuleTypes() {}

    /** Throws {@link InvalidSetting} if the type is unknown or its parameters are wrong. */
    public static HarvestRule build(RuleSpec spec) {
        InvalidSetting.requireOneOf(spec.type(), ALL.keySet(), "type", "rule type");
        try {
            return Binder.bind(spec.parameters(), Objects.requireNonNull(ALL.get(spec.type())));
        } catch (InvalidSetting e) {
            throw e.under("parameters");
        }
    }

    public static void check(Study study) {
        check(study, false);
    }

    /** Where outside services may answer, an unknown type and its parameters are left to them. */
    public static void check(Study study, boolean outsideServices) {
        List<RuleSpec> rules = study.settings().rules();
        for (int i = 0; i < rules.size(); i++) {
            boolean known = ALL.containsKey(rules.get(i).type());
            try {
                if (known || !outsideServices) {
                    build(rules.get(i));
                }
            } catch (InvalidSetting e) {
                throw (known ? e : e.or("If a service of your own answers it, see docs/rule-services.md"))
                        .under(InvalidSetting.item("rules", i));
            }
        }
    }
}
