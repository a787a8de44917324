package org.lltq.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Builds {@link Node}s from Jackson's tokens. */
final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private JsonTree() {}

    static Node parse(String text, String source) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            Node root = read(parser, source, place(parser, source), 0);
            if (parser.nextToken() != null) {
                throw Refusal.of(Message.of("moreAfterJson").at(source, line(parser)));
            }
            return root;
        } catch (JsonProcessingException e) {
            throw Refusal.of(problem(e, source));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Jackson's own sentences name its settings, so they are passed on only for a size limit, which has no place. */
    private static Message problem(JsonProcessingException failure, String source) {
        JsonLocation place = failure.getLocation();
        if (place == null) {
            return Message.of("invalidJson", Message.verbatim(failure.getOriginalMessage()))
                    .in(source);
        }
        Message what = failure instanceof JsonEOFException
                ? Message.of("jsonEndsEarly")
                : Message.of("jsonUnexpected", place.getColumnNr());
        return Message.of("invalidJson", what).at(source, place.getLineNr());
    }

    private static Node read(JsonParser parser, String source, String place, int depth) throws IOException {
        Documents.checkDepth(depth, place);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Node mapping = new Node(Node.Kind.MAPPING, place, "");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                String keyPlace = place(parser, source);
                parser.nextToken();
                Documents.putOnce(mapping, key, read(parser, source, keyPlace, depth + 1));
            }
            return mapping;
        }
        if (token == JsonToken.START_ARRAY) {
            Node list = new Node(Node.Kind.LIST, place, "");
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser, source, place(parser, source), depth + 1));
            }
            return list;
        }
        return token == null || token == JsonToken.VALUE_NULL
                ? new Node(Node.Kind.EMPTY, place, "")
                : new Node(Node.Kind.TEXT, place, parser.getText());
    }

    private static String place(JsonParser parser, String source) {
        return source + ", line " + line(parser);
    }

    private static int line(JsonParser parser) {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }
}
