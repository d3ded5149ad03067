// For Vaadin 8. This file has not been compiled or run.
package com.example;

import com.vaadin.annotations.JavaScript;
import com.vaadin.server.SerializableConsumer;
import com.vaadin.shared.ui.JavaScriptComponentState;
import com.vaadin.ui.AbstractJavaScriptComponent;
import elemental.json.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@JavaScript({"lexicon-rainbow.min.js", "connector.js"})
public class LexiconRainbow extends AbstractJavaScriptComponent {
  public static class State extends JavaScriptComponentState {
    public String input;
    public Map<String, String> options = new HashMap<>();
    public List<String> events = new ArrayList<>();
  }

  private final Map<String, SerializableConsumer<JsonObject>> listeners = new HashMap<>();

  public LexiconRainbow() {
    setWidth("100%");
    addFunction("onRainbowEvent", arguments -> {
      SerializableConsumer<JsonObject> listener = listeners.get(arguments.getString(0));
      if (listener != null) listener.accept(arguments.getObject(1));
    });
  }

  /** JSON or CSV text. */
  public void setInput(String input) {
    getState().input = input;
  }

  /** A property of the element, such as "linearIndex". */
  public void setOption(String name, Object value) {
    getState().options.put(name, String.valueOf(value));
  }

  /** The type is an event's name without "rainbow-", such as "pick". */
  public void on(String type, SerializableConsumer<JsonObject> listener) {
    if (listeners.put(type, listener) == null) getState().events.add(type);
  }

  @Override
  protected State getState() {
    return (State) super.getState();
  }
}
