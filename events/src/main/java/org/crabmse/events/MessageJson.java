package org.crabmse.events;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crabmse.study.Json;
import org.crabmse.study.input.Key;
import org.jspecify.annotations.Nullable;

/** Reads messages as their schemas demand: a field that is not nullable must be there, and is never taken as 0. */
public final class MessageJson {
    private static final ObjectReader READER = Json.MAPPER
            .copy()
            .setAnnotationIntrospector(new RequiredUnlessNullable())
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // Python writes a bare NaN, and such a TAC should meet the study's fallback.
            .with(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private static final Map<Class<?>, ObjectReader> BY_TYPE = new ConcurrentHashMap<>();

    private MessageJson() {}

    /** Why a message could not be read, without a quotation of it. */
    public static String reason(Exception thrown) {
        return thrown instanceof JsonProcessingException json
                ? json.getOriginalMessage()
                : String.valueOf(thrown.getMessage());
    }

    static @Nullable Message read(byte[] json, Class<? extends Message> type) throws IOException {
        return BY_TYPE.computeIfAbsent(type, READER::forType).readValue(json);
    }

    private static final class RequiredUnlessNullable extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return required(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            return required(member) ? JsonSetter.Value.forValueNulls(Nulls.FAIL) : super.findSetterInfo(member);
        }

        private static boolean required(Annotated member) {
            return member instanceof AnnotatedParameter parameter
                    && parameter.getDeclaringClass().isRecord()
                    && parameter.getOwner().getAnnotated() instanceof Constructor<?>
                    && Key.allOf(parameter.getDeclaringClass())
                            .get(parameter.getIndex())
                            .required();
        }
    }
}
