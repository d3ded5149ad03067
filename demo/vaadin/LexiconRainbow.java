package com.example;

import com.vaadin.annotations.JavaScript;
import com.vaadin.server.SerializableConsumer;
import com.vaadin.shared.ui.JavaScriptComponentState;
import com.vaadin.ui.AbstractJavaScriptComponent;
import elemental.json.Json;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import elemental.json.JsonValue;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A rainbow chart for Vaadin 8. */
@JavaScript({"lexicon-rainbow.min.js", "connector.js"})
public class LexiconRainbow extends AbstractJavaScriptComponent {
  public static class State extends JavaScriptComponentState {
    public String input;
    public Map<String, String> options = new HashMap<>();
    /** The options whose text is JSON. */
    public Set<String> json = new HashSet<>();
    /** How often each option was set. The same value may be meant again, after the reader has changed it. */
    public Map<String, Integer> revisions = new HashMap<>();
    public List<String> events = new ArrayList<>();
  }

  /** The plain script loads them from beside itself, when it meets such a file. */
  private static final String[] READERS = {"lexicon-rainbow-xlsx.min.js", "lexicon-rainbow-parquet.min.js"};

  private final Map<String, SerializableConsumer<JsonObject>> listeners = new HashMap<>();
  /** The views, zoom, selection and hiding as the browser last told of them, in JSON. */
  private final Map<String, String> shown = new HashMap<>();

  public LexiconRainbow() {
    setWidth("100%");
    addFunction("onRainbowEvent", arguments -> {
      SerializableConsumer<JsonObject> listener = listeners.get(arguments.getString(0));
      if (listener != null) listener.accept(arguments.getObject(1));
    });
    addFunction("onRainbowShown", arguments -> shown.put(arguments.getString(0), arguments.getString(1)));
  }

  /** JSON or CSV text. */
  public void setInput(String input) {
    getState().input = input;
  }

  /**
   * A property of the element, such as "linearIndex". A collection, an array, a map or a JsonValue goes
   * as JSON, and any other value as its text. Null gives the default.
   */
  public void setOption(String name, Object value) {
    State state = getState();
    boolean isJson = value == null || value instanceof JsonValue || value instanceof Map
        || value instanceof Collection || value.getClass().isArray();
    state.options.put(name, isJson ? toJson(value).toJson() : String.valueOf(value));
    if (isJson) state.json.add(name);
    else state.json.remove(name);
    state.revisions.merge(name, 1, Integer::sum);
    shown.remove(name);
  }

  /** The type is an event's name without "rainbow-", such as "pick". It has one listener, or with null none. */
  public void on(String type, SerializableConsumer<JsonObject> listener) {
    listeners.put(type, listener);
    getState().events.remove(type);
    if (listener != null) getState().events.add(type);
  }

  /** Vaadin serves only the files that are registered, and the annotation would load these on every page. */
  @Override
  @SuppressWarnings("deprecation")
  public void attach() {
    super.attach();
    for (String file : READERS) getSession().getCommunicationManager().registerDependency(file, LexiconRainbow.class);
  }

  /** After a detach, or a time out of sight, the browser makes a new chart. It starts where the old one was. */
  @Override
  public void beforeClientResponse(boolean initial) {
    super.beforeClientResponse(initial);
    if (!initial) return;
    getState().options.putAll(shown);
    getState().json.addAll(shown.keySet());
  }

  @Override
  protected State getState() {
    return (State) super.getState();
  }

  private static JsonValue toJson(Object value) {
    if (value == null) return Json.createNull();
    if (value instanceof JsonValue) return (JsonValue) value;
    if (value instanceof Boolean) return Json.create((Boolean) value);
    if (value instanceof Number) return Json.create(((Number) value).doubleValue());
    if (value instanceof Date) return Json.create(((Date) value).getTime());
    if (value instanceof Collection) return toJson(((Collection<?>) value).toArray());
    if (value instanceof Map) {
      JsonObject object = Json.createObject();
      ((Map<?, ?>) value).forEach((key, member) -> object.put(String.valueOf(key), toJson(member)));
      return object;
    }
    if (!value.getClass().isArray()) return Json.create(value.toString());
    JsonArray array = Json.createArray();
    for (int i = 0; i < Array.getLength(value); i++) array.set(i, toJson(Array.get(value, i)));
    return array;
  }
}
