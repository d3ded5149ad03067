package com.example.rainbow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.shared.Registration;
import elemental.json.JsonValue;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A rainbow chart for Vaadin Flow. Its getters follow what the reader does. */
@Tag("lexicon-rainbow")
// With "context://" it is a static resource, and Vaadin needs no frontend build for it.
@JavaScript("context://lexicon-rainbow/lexicon-rainbow.min.js")
public class LexiconRainbow extends Component implements HasSize {
  /** The properties that change in the browser, each with the events that tell of it. */
  private static final Map<String, List<String>> SYNCHRONIZED = Map.of(
      "ordinalIndex", List.of("rainbow-change", "rainbow-load"),
      "linearIndex", List.of("rainbow-change", "rainbow-load"),
      "zoom", List.of("rainbow-zoom"),
      "selection", List.of("rainbow-select"),
      "hide", List.of("rainbow-hide"));

  /** The element takes any property without a word, so a misspelt option would do nothing. */
  private static final String WARN_IF_UNKNOWN = """
      if ($0 in Object.getPrototypeOf(this)) return;
      const message = $0 + ': there is no such option. Names are in camelCase, as in itemColumn.';
      const detail = { ordinal: this.ordinalIndex, linear: this.linearIndex, source: 'api', path: $0, message };
      this.dispatchEvent(new CustomEvent('rainbow-warning', { detail }));
      """;

  public LexiconRainbow() {
    setWidthFull();
    SYNCHRONIZED.forEach((property, events) -> {
      for (String event : events) {
        // A reader can still zoom a chart in a disabled layout.
        getElement().addPropertyChangeListener(property, event, change -> {})
            .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS);
      }
    });
  }

  /** The data as a file's text, such as CSV or JSON. */
  public void setInput(String text) {
    getElement().removeAttribute("src").setProperty("input", text);
  }

  /** The data as records, beans or maps, one for each row. */
  public void setRows(Collection<?> rows) {
    getElement().removeAttribute("src");
    set("input", rows);
  }

  /** The data as the address of a file. */
  public void setSrc(String address) {
    getElement().removeProperty("input").setAttribute("src", address);
  }

  /** The data as a file that the server hands out, such as a workbook. */
  public void setSrc(DownloadHandler file) {
    getElement().removeProperty("input").setAttribute("src", file);
  }

  public void setHeading(String heading) {
    set("heading", heading);
  }

  /** Replaces what the chart says by itself, as in {@code Map.of("other", "The rest")}. */
  public void setWords(Map<String, String> words) {
    set("words", words);
  }

  /**
   * Sets any other property of the element, such as "itemColumn". The value is text, a number, a
   * boolean, a time, a list, a map or a record. Null gives the default.
   */
  public void setOption(String name, Object value) {
    if (SYNCHRONIZED.containsKey(name)) {
      throw new IllegalArgumentException(name + " has a setter of its own, which keeps its getter true.");
    }
    set(name, value);
    getElement().executeJs(WARN_IF_UNKNOWN, name);
  }

  /** The ordinal view on show, from 0. */
  public int getOrdinalIndex() {
    return getElement().getProperty("ordinalIndex", 0);
  }

  public void setOrdinalIndex(int index) {
    getElement().setProperty("ordinalIndex", index);
  }

  /** The linear view on show, from 0. */
  public int getLinearIndex() {
    return getElement().getProperty("linearIndex", 0);
  }

  public void setLinearIndex(int index) {
    getElement().setProperty("linearIndex", index);
  }

  /** The part of the axis on show. Empty: all of it. */
  public Optional<Span> getZoom() {
    return JsonValues.toZoom(get("zoom"));
  }

  /** Null shows all of the axis. */
  public void setZoom(Span zoom) {
    set("zoom", zoom == null ? null : List.of(zoom.from(), zoom.to()));
  }

  public List<Selected> getSelection() {
    return JsonValues.toList(get("selection"), Selected.class);
  }

  public void setSelection(List<Selected> selection) {
    set("selection", selection);
  }

  /** The items and colour classes that are left out. */
  public List<String> getHide() {
    return JsonValues.toList(get("hide"), String.class);
  }

  public void setHide(List<String> names) {
    set("hide", names);
  }

  public Registration addPickListener(ComponentEventListener<RainbowEvent.Pick> listener) {
    return addListener(RainbowEvent.Pick.class, listener);
  }

  public Registration addHighlightListener(ComponentEventListener<RainbowEvent.Highlight> listener) {
    return addListener(RainbowEvent.Highlight.class, listener);
  }

  public Registration addClickListener(ComponentEventListener<RainbowEvent.Click> listener) {
    return addListener(RainbowEvent.Click.class, listener);
  }

  public Registration addLoadListener(ComponentEventListener<RainbowEvent.Load> listener) {
    return addListener(RainbowEvent.Load.class, listener);
  }

  public Registration addChangeListener(ComponentEventListener<RainbowEvent.Change> listener) {
    return addListener(RainbowEvent.Change.class, listener);
  }

  public Registration addMismatchListener(ComponentEventListener<RainbowEvent.Mismatch> listener) {
    return addListener(RainbowEvent.Mismatch.class, listener);
  }

  public Registration addSelectListener(ComponentEventListener<RainbowEvent.Select> listener) {
    return addListener(RainbowEvent.Select.class, listener);
  }

  public Registration addZoomListener(ComponentEventListener<RainbowEvent.Zoom> listener) {
    return addListener(RainbowEvent.Zoom.class, listener);
  }

  public Registration addHideListener(ComponentEventListener<RainbowEvent.Hide> listener) {
    return addListener(RainbowEvent.Hide.class, listener);
  }

  public Registration addWarningListener(ComponentEventListener<RainbowEvent.Warning> listener) {
    return addListener(RainbowEvent.Warning.class, listener);
  }

  public Registration addErrorListener(ComponentEventListener<RainbowEvent.Error> listener) {
    return addListener(RainbowEvent.Error.class, listener);
  }

  private JsonValue get(String property) {
    return (JsonValue) getElement().getPropertyRaw(property);
  }

  private void set(String property, Object value) {
    getElement().setPropertyJson(property, JsonValues.of(value));
  }
}
