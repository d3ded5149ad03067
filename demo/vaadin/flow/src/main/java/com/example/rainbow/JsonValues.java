package com.example.rainbow;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import elemental.json.Json;
import elemental.json.JsonArray;
import elemental.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Converts between Java's values and the JSON that Flow sends. */
final class JsonValues {
  /** It writes times and durations in ISO 8601, which the chart reads without a guess. */
  private static final ObjectMapper MAPPER = new ObjectMapper()
      .registerModule(new JavaTimeModule())
      .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
      .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private JsonValues() {}

  static JsonValue of(Object value) {
    if (value instanceof JsonValue json) return json;
    try {
      return Json.instance().parse(MAPPER.writeValueAsString(value));
    } catch (JsonProcessingException error) {
      throw new IllegalArgumentException(error.getMessage(), error);
    }
  }

  static <T> T to(JsonValue json, Class<T> type) {
    try {
      return MAPPER.readValue(json.toJson(), type);
    } catch (JsonProcessingException error) {
      throw new IllegalArgumentException(error.getMessage(), error);
    }
  }

  static <T> List<T> toList(JsonValue json, Class<T> type) {
    List<T> list = new ArrayList<>();
    if (json instanceof JsonArray array) {
      for (int i = 0; i < array.length(); i++) list.add(to(array.get(i), type));
    }
    return List.copyOf(list);
  }

  static Optional<Span> toZoom(JsonValue json) {
    if (!(json instanceof JsonArray ends)) return Optional.empty();
    return Optional.of(new Span(ends.getNumber(0), ends.getNumber(1)));
  }
}
