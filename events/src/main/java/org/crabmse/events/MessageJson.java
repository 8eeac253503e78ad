package org.crabmse.events;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.Constructor;
import org.crabmse.study.Json;
import org.crabmse.study.input.Key;

/** Reads messages as their schemas demand: a field that is not nullable must be there, and is never taken as 0. */
final class MessageJson {
    static final ObjectReader READER = Json.MAPPER
            .copy()
            .setAnnotationIntrospector(new RequiredUnlessNullable())
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private MessageJson() {}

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
