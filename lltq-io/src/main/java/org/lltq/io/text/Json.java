package org.lltq.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Fields keep their order; an empty optional or a number that is not finite is null. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public static Json of(String name, @Nullable Object value) {
        return new Json().with(name, value);
    }

    /**
     * Takes the components of a record under their own names. Jackson's databind would do this too, but loading it doubles the
     * time of a short command.
     */
    public static Json of(Record value) {
        Json json = new Json();
        for (RecordComponent component : value.getClass().getRecordComponents()) {
            try {
                json.with(component.getName(), component.getAccessor().invoke(value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return json;
    }

    public Json without(String... names) {
        fields.keySet().removeAll(List.of(names));
        return this;
    }

    public Json with(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    public Json withAll(Json other) {
        fields.putAll(other.fields);
        return this;
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    /** Visits the fields in order, each as JSON text. */
    public void forEach(BiConsumer<String, String> visitor) {
        fields.forEach((name, value) -> visitor.accept(name, text(value, false)));
    }

    public String pretty() {
        return text(this, true);
    }

    @Override
    public String toString() {
        return text(this, false);
    }

    /** Writes any value that a field may hold. */
    public static String text(@Nullable Object value, boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(value, pretty ? out.useDefaultPrettyPrinter() : out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value == null || value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else if (value instanceof Double number) {
            out.writeNumber(number);
        } else if (value instanceof Number number) {
            out.writeNumber(number.longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Json object) {
            out.writeStartObject();
            object.writeFields(out);
            out.writeEndObject();
        } else if (value instanceof Record components) {
            write(of(components), out);
        } else if (value instanceof Map<?, ?> map) {
            Json object = new Json();
            map.forEach((name, entry) ->
                    object.with(name instanceof Enum<?> key ? UserText.key(key) : name.toString(), entry));
            write(object, out);
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), out);
        } else if (value instanceof OptionalInt optional) {
            write(optional.isPresent() ? optional.getAsInt() : null, out);
        } else if (value instanceof OptionalDouble optional) {
            write(optional.orElse(Double.NaN), out);
        } else {
            out.writeString(value instanceof Enum<?> constant ? UserText.key(constant) : value.toString());
        }
    }

    /** Returns this object, followed by those fields of another that it lacks. The other is JSON text, whose values are copied unchanged. */
    public String over(String other) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text);
                JsonParser in = FACTORY.createParser(other)) {
            out.writeStartObject();
            writeFields(out);
            in.nextToken();
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String name = in.currentName();
                in.nextToken();
                if (fields.containsKey(name)) {
                    in.skipChildren();
                } else {
                    out.writeFieldName(name);
                    out.copyCurrentStructure(in);
                }
            }
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Drops the fields that say nothing: null, false, and empty text or lists. */
    public Json sparse() {
        fields.values()
                .removeIf(value -> value == null
                        || List.of(
                                        Optional.empty(),
                                        OptionalInt.empty(),
                                        OptionalDouble.empty(),
                                        Double.NaN,
                                        false,
                                        "",
                                        List.of(),
                                        Map.of())
                                .contains(value));
        return this;
    }

    private void writeFields(JsonGenerator out) throws IOException {
        for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
            out.writeFieldName(field.getKey());
            write(field.getValue(), out);
        }
    }
}
