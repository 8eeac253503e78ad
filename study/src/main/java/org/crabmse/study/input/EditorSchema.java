package org.crabmse.study.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * JSON Schemas of the files that people write. Unlike {@link JsonSchemas} they follow {@link Binder}: defaults may be
 * left out, unknown keys are refused, a number may stand for text, and one item for a list.
 */
public final class EditorSchema {
    private final ObjectNode definitions = node();

    private EditorSchema() {}

    /** The schema of a file that holds this record. */
    public static ObjectNode of(Class<?> record, String title) {
        EditorSchema schema = new EditorSchema();
        ObjectNode root =
                node().put("$schema", "http://json-schema.org/draft-07/schema#").put("title", title);
        root.setAll(schema.object(record));
        return root.set("definitions", schema.definitions);
    }

    private ObjectNode object(Class<?> record) {
        ObjectNode schema = node().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Key key : Key.allOf(record)) {
            ObjectNode property = properties.putObject(key.name());
            property.put(
                    "description",
                    key.plainHelp() + (key.otherwise().isEmpty() ? "" : ". Default: " + key.otherwise()));
            ArrayNode forms = forms(key.type(), key);
            if (key.required()) {
                schema.withArrayProperty("required").add(key.name());
            } else {
                forms.add(node().put("type", "null"));
            }
            property.set("anyOf", forms);
        }
        return schema;
    }

    /** The ways in which a value of this type may be written. */
    private ArrayNode forms(Type type, Key key) {
        ArrayNode forms = JsonNodeFactory.instance.arrayNode();
        if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
            ObjectNode map = forms.addObject().put("type", "object");
            map.putObject("additionalProperties").set("anyOf", forms(generic.getActualTypeArguments()[1], key));
        } else if (type instanceof ParameterizedType list) {
            return listOrOne(list.getActualTypeArguments()[0], key);
        } else if (type == double[].class) {
            return listOrOne(double.class, key);
        } else if (type == Years.class) {
            return listOrOne(String.class, key);
        } else {
            forms.add(single((Class<?>) type, key));
            if ((type == double.class || type == Double.class)
                    && (Amounts.Unit.of(key.name()).isPresent()
                            || (key.name().equals("value") && key.type() == double.class))) {
                forms.addObject().put("type", "string").put("pattern", "^[-+.0-9][^ ]* *[A-Za-z%\"]");
            }
        }
        return forms;
    }

    private ArrayNode listOrOne(Type item, Key key) {
        ObjectNode list = node().put("type", "array");
        list.putObject("items").set("anyOf", forms(item, key));
        return forms(item, key).insert(0, list);
    }

    private ObjectNode single(Class<?> type, Key key) {
        ObjectNode schema = node();
        if (type.isRecord()) {
            return reference(type);
        } else if (type.isEnum()) {
            ArrayNode choices = schema.putArray("enum");
            Stream.of(type.getEnumConstants()).forEach(constant -> choices.add(Names.of((Enum<?>) constant)));
        } else if (type == boolean.class || type == Boolean.class) {
            ArrayNode choices = schema.putArray("enum").add(true).add(false);
            List.of("yes", "no", "on", "off").forEach(choices::add);
        } else if (type == String.class) {
            schema.putArray("type").add("string").add("number").add("boolean");
        } else if (type != Object.class) {
            schema.put("type", type == double.class || type == Double.class ? "number" : "integer");
            if (Double.isFinite(key.min())) {
                schema.put("minimum", key.min());
            }
            if (Double.isFinite(key.max())) {
                schema.put("maximum", key.max());
            }
        }
        return schema;
    }

    private ObjectNode reference(Class<?> record) {
        // Two records may each hold one of the same simple name.
        String name =
                record.getName().substring(record.getPackageName().length() + 1).replace('$', '.');
        if (!definitions.has(name)) {
            definitions.putObject(name).setAll(object(record));
        }
        return node().put("$ref", "#/definitions/" + name);
    }

    private static ObjectNode node() {
        return JsonNodeFactory.instance.objectNode();
    }
}
