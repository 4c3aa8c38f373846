package io.github.knapcount.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** A JSON value that knows its line and its path, so that every error message can name them. */
record JsonValue(Path file, int line, String path, JsonToken kind, String spelling, Map<String, JsonValue> children) {
    static JsonValue read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " is not a file; check the path");
        }
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = factory.createParser(file.toFile())) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(file + " does not start with {; give a JSON object");
            }
            JsonValue root = parse(file, "", json);
            if (json.nextToken() != null) {
                throw new InputException(
                        file + ", line " + json.currentLocation().getLineNr() + ": text after the last }; remove it");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            throw new InputException(file + (place == null ? "" : ", line " + place.getLineNr()) + ": not valid JSON: "
                    + malformed.getOriginalMessage().replaceAll(" \\([^(]*\\[Source.*", ""));
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + file + ": " + unreadable.getMessage());
        }
    }

    private static JsonValue parse(Path file, String path, JsonParser json) throws IOException {
        JsonToken kind = json.currentToken();
        Map<String, JsonValue> children = new LinkedHashMap<>();
        JsonValue node =
                new JsonValue(file, json.currentTokenLocation().getLineNr(), path, kind, json.getText(), children);
        while (kind == JsonToken.START_OBJECT && json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            json.nextToken();
            children.put(key, parse(file, path.isEmpty() ? key : path + "." + key, json));
        }
        while (kind == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
            String index = "[" + children.size() + "]";
            children.put(index, parse(file, path + index, json));
        }
        return node;
    }

    Map<String, JsonValue> members() {
        if (kind != JsonToken.START_OBJECT) {
            throw error("give an object, in { }");
        }
        return children;
    }

    void allowOnly(String... keys) {
        members().forEach((key, member) -> {
            if (!List.of(keys).contains(key)) {
                throw member.error("unknown key; choose from " + String.join(", ", keys));
            }
        });
    }

    Optional<JsonValue> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    JsonValue get(String key) {
        return find(key).orElseThrow(() -> error("\"" + key + "\" is missing; add it"));
    }

    /** Returns a list's elements. Any other value stands for a list of one. */
    List<JsonValue> elements() {
        if (kind == JsonToken.START_ARRAY && children.isEmpty()) {
            throw error("the list is empty; give at least one value");
        }
        return kind == JsonToken.START_ARRAY ? List.copyOf(children.values()) : List.of(this);
    }

    <T> List<T> distinct(Function<JsonValue, T> read) {
        Set<T> seen = new HashSet<>();
        return elements().stream()
                .map(element -> {
                    T value = read.apply(element);
                    if (!seen.add(value)) {
                        throw element.error("the list contains this value twice; remove one");
                    }
                    return value;
                })
                .toList();
    }

    /** Returns a string, a number or a truth value as it is written. */
    String text() {
        if (!kind.isScalarValue() || kind == JsonToken.VALUE_NULL) {
            throw error("give one string or number");
        }
        return spelling;
    }

    BigDecimal decimal() {
        String text = text();
        return attempt(() -> DecimalParser.parse(text).stripTrailingZeros());
    }

    BigDecimal fraction() {
        BigDecimal value = decimal();
        if (!(value.doubleValue() > 0 && value.doubleValue() < 1)) {
            throw error("give a number strictly between 0 and 1, such as 0.01");
        }
        return value;
    }

    long integer(long least, long most) {
        BigDecimal value = decimal();
        if (value.scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw error("give a whole number from " + least + " to " + most);
        }
        return value.longValueExact();
    }

    void requireVersion(int newest) {
        JsonValue version = get("version");
        if (version.integer(1, Integer.MAX_VALUE) > newest) {
            throw version.error("this release reads format versions up to " + newest + "; use a newer knapcount");
        }
    }

    /** Reports any error of a step at this value's line and path. */
    <T> T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException | InputException refusal) {
            throw error(String.valueOf(refusal.getMessage()));
        }
    }

    InputException error(String problem) {
        return new InputException(file + ", line " + line + (path.isEmpty() ? "" : ", " + path) + ": " + problem);
    }
}
