package com.example.rainbow;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import elemental.json.JsonObject;
import java.util.List;
import java.util.Optional;

/** What the chart tells the server. {@link #isFromClient} is true when the reader caused it. */
public abstract class RainbowEvent extends ComponentEvent<LexiconRainbow> {
  private static final String DETAIL = "event.detail";

  final JsonObject detail;

  RainbowEvent(LexiconRainbow chart, boolean fromClient, JsonObject detail) {
    super(chart, fromClient && !detail.getString("source").equals("api"));
    this.detail = detail;
  }

  /** The ordinal view that was on show. */
  public int getOrdinalIndex() {
    return (int) detail.getNumber("ordinal");
  }

  /** The linear view that was on show. */
  public int getLinearIndex() {
    return (int) detail.getNumber("linear");
  }

  /** An item is entered or left. */
  @DomEvent("rainbow-pick")
  public static class Pick extends RainbowEvent {
    public Pick(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public String getItem() {
      return detail.getString("item");
    }

    /** False when it is left. */
    public boolean isActive() {
      return detail.getBoolean("active");
    }
  }

  /** A ribbon is entered or left. */
  @DomEvent("rainbow-highlight")
  public static class Highlight extends RainbowEvent {
    public Highlight(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public Ribbon getRibbon() {
      return JsonValues.to(detail, Ribbon.class);
    }

    /** False when it is left. */
    public boolean isActive() {
      return detail.getBoolean("active");
    }
  }

  /** An item or a ribbon is clicked, tapped or entered by key. */
  @DomEvent("rainbow-click")
  public static class Click extends RainbowEvent {
    public Click(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public String getItem() {
      return detail.getString("item");
    }

    /** Empty for an item's tab. */
    public Optional<Ribbon> getRibbon() {
      return detail.hasKey("index") ? Optional.of(JsonValues.to(detail, Ribbon.class)) : Optional.empty();
    }
  }

  /** New data is first drawn. */
  @DomEvent("rainbow-load")
  public static class Load extends RainbowEvent {
    public Load(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }
  }

  /** Another view is on show. */
  @DomEvent("rainbow-change")
  public static class Change extends RainbowEvent {
    public Change(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    /** False when the ordinal view changed. */
    public boolean isLinear() {
      return detail.getString("scale").equals("linear");
    }
  }

  /** The two views share no ribbon. */
  @DomEvent("rainbow-mismatch")
  public static class Mismatch extends RainbowEvent {
    public Mismatch(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }
  }

  /** The selection changed. */
  @DomEvent("rainbow-select")
  public static class Select extends RainbowEvent {
    public Select(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public List<Selected> getSelection() {
      return JsonValues.toList(detail.get("selection"), Selected.class);
    }
  }

  /** The zoom changed. */
  @DomEvent("rainbow-zoom")
  public static class Zoom extends RainbowEvent {
    public Zoom(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    /** Empty when all of the axis is on show. */
    public Optional<Span> getZoom() {
      return JsonValues.toZoom(detail.get("zoom"));
    }
  }

  /** What is hidden changed. */
  @DomEvent("rainbow-hide")
  public static class Hide extends RainbowEvent {
    public Hide(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public List<String> getHide() {
      return JsonValues.toList(detail.get("hide"), String.class);
    }
  }

  /** What a warning and an error share. */
  public abstract static class Problem extends RainbowEvent {
    Problem(LexiconRainbow chart, boolean fromClient, JsonObject detail) {
      super(chart, fromClient, detail);
    }

    public String getMessage() {
      return detail.getString("message");
    }

    /** The place alone, with which the message starts. */
    public String getPath() {
      return detail.getString("path");
    }
  }

  /** Something was guessed at, was left out, or had no effect. */
  @DomEvent("rainbow-warning")
  public static class Warning extends Problem {
    public Warning(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }
  }

  /** The data or an option cannot be read. */
  @DomEvent("rainbow-error")
  public static class Error extends Problem {
    public Error(LexiconRainbow chart, boolean fromClient, @EventData(DETAIL) JsonObject detail) {
      super(chart, fromClient, detail);
    }
  }
}
