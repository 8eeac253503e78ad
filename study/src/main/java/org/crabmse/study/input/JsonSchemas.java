package org.crabmse.study.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** JSON Schemas of records, from their {@link Setting} declarations. They allow unknown fields, as readers do. */
public final class JsonSchemas {
    private final ObjectNode definitions = JsonNodeFactory.instance.objectNode();

    private JsonSchemas() {}

    public static ObjectNode of(Class<?> record, String title) {
        JsonSchemas schemas = new JsonSchemas();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", title);
        root.setAll(schemas.object(record));
        return schemas.definitions.isEmpty() ? root : root.set("$defs", schemas.definitions);
    }

    private ObjectNode object(Class<?> record) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (Key key : Key.allOf(record)) {
            ObjectNode property = type(key.type(), key);
            properties.set(key.name(), key.help().isEmpty() ? property : property.put("description", key.plainHelp()));
            if (!key.nullable()) {
                required.add(key.name());
            }
        }
        return schema;
    }

    private ObjectNode type(Type type, Key key) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? schema.put("type", "array").set("items", type(arguments[0], key))
                    : schema.put("type", "object").set("additionalProperties", type(arguments[1], key));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return schema.put("type", "array").set("items", type(plain.getComponentType(), key));
        }
        if (plain.isRecord()) {
            if (!definitions.has(plain.getSimpleName())) {
                definitions.set(plain.getSimpleName(), object(plain));
            }
            return schema.put("$ref", "#/$defs/" + plain.getSimpleName());
        }
        if (plain.isEnum()) {
            ArrayNode choices = schema.putArray("enum");
            Stream.of(plain.getEnumConstants()).forEach(constant -> choices.add(Names.of((Enum<?>) constant)));
        } else if (plain == boolean.class || plain == Boolean.class) {
            schema.put("type", "boolean");
        } else if (plain == String.class || plain == Years.class) {
            schema.put("type", "string");
        } else if (plain != Object.class) {
            schema.put("type", plain == double.class || plain == Double.class ? "number" : "integer");
            if (Double.isFinite(key.min())) {
                schema.put("minimum", key.min());
            }
            if (Double.isFinite(key.max())) {
                schema.put("maximum", key.max());
            }
        }
        return schema;
    }
}
