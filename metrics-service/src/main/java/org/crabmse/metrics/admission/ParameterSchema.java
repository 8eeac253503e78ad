package org.crabmse.metrics.admission;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonNodePath;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import com.networknt.schema.resource.AllowSchemaLoader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import org.crabmse.study.Json;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;

/** Holds a rule's parameters to the JSON Schema that its service announces. */
final class ParameterSchema {
    private static final Logger LOG = Logger.getLogger(ParameterSchema.class.getName());

    /** A schema comes from another program, so it may refer to no file and no address. */
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory -> factory.schemaLoaders(loaders ->
                    loaders.add(new AllowSchemaLoader(iri -> iri.toString().startsWith("classpath:draft")))));

    private static final SchemaValidatorsConfig IN_ENGLISH =
            SchemaValidatorsConfig.builder().locale(Locale.ENGLISH).build();

    private ParameterSchema() {}

    /** Throws {@link InvalidSetting}. A schema that cannot be used is as none: the service then checks for itself. */
    static void check(RuleSpec rule, String service, Map<String, Object> announced) {
        JsonNode schema = Json.MAPPER.valueToTree(announced);
        Set<ValidationMessage> faults;
        try {
            JsonNode parameters = Json.MAPPER.valueToTree(rule.parameters());
            faults = SCHEMAS.getSchema(schema, IN_ENGLISH).validate(parameters);
        } catch (RuntimeException | StackOverflowError unusable) {
            LOG.warning("the schema of rule type '" + rule.type() + "' cannot be used: " + unusable);
            return;
        }
        // A misspelt key explains the one that is missing, so it comes first.
        faults.stream().min(Comparator.comparing(fault -> !unknownKey(fault))).ifPresent(fault -> {
            throw refusal(fault, schema, "See what service '" + service + "' takes, at /api/rules");
        });
    }

    private static InvalidSetting refusal(ValidationMessage fault, JsonNode schema, String cure) {
        String path = "parameters";
        JsonNodePath place = fault.getInstanceLocation();
        for (int i = 0; i < place.getNameCount(); i++) {
            path = place.getElement(i) instanceof Integer index
                    ? InvalidSetting.item(path, index)
                    : InvalidSetting.child(path, place.getName(i));
        }
        if (!unknownKey(fault)) {
            return new InvalidSetting(path, fault.getError(), cure);
        }
        List<String> keys = schema.path("properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
        return new InvalidSetting(
                InvalidSetting.child(path, fault.getProperty()),
                "there is no key '" + fault.getProperty() + "' here",
                place.getNameCount() == 0 && !keys.isEmpty() ? Names.suggest(fault.getProperty(), keys) : cure);
    }

    private static boolean unknownKey(ValidationMessage fault) {
        return "additionalProperties".equals(fault.getType());
    }
}
