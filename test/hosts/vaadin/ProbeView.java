package com.example.app;

import com.example.rainbow.LexiconRainbow;
import com.example.rainbow.Selected;
import com.example.rainbow.Span;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** For the tests: the parts of the Flow component that the demo's view leaves out. */
@Route("probe")
@PreserveOnRefresh
public class ProbeView extends Div {
  public record Visit(String item, Instant value) {}

  private static final String CSV = "item,value,name,note\nA,10,first,x\nA,40,second,y\nB,90,third,z\n";
  private static final String VIEWS = """
      {"ordinal": [{"categories": {"A": 1}}, {"categories": {"Z": 1}}],
       "linear": [{"domain": [0, 9], "categories": {"A": {"intervals": [5]}}}]}
      """;

  private final LexiconRainbow chart = new LexiconRainbow();
  private final Div holder = new Div(chart);
  private final OrderedList log = new OrderedList();

  public ProbeView() {
    chart.setInput(CSV);
    chart.setOption("itemColumn", "item");
    chart.setOption("valueColumn", "value");
    chart.addHighlightListener(event -> log("highlight", event.getRibbon(), event.isActive()));
    chart.addClickListener(event -> log("click", event.getItem(), event.getRibbon().map(ribbon -> ribbon.name())));
    chart.addLoadListener(event -> log("load"));
    chart.addChangeListener(event -> log("change", event.isLinear(), event.getOrdinalIndex()));
    chart.addMismatchListener(event -> log("mismatch"));
    chart.addZoomListener(event -> log("zoom", event.getZoom()));
    chart.addHideListener(event -> log("hide", event.getHide()));
    chart.addWarningListener(event -> log("warning", event.getPath()));
    chart.addErrorListener(event -> log("error", event.getPath()));

    button("Getters", () -> log(chart.getOrdinalIndex(), chart.getZoom(), chart.getSelection(), chart.getHide()));
    button("Clear", () -> {
      chart.setZoom(null);
      chart.setSelection(List.of());
      chart.setHide(List.of());
    });
    button("Ribbon", () -> chart.setSelection(List.of(new Selected("A", 1))));
    button("Options", () -> {
      chart.setOption("tooltipColumns", List.of("note"));
      chart.setOption("colors", Map.of("A", "#c00"));
      chart.setOption("gui", false);
      chart.setHeight("250px");
      chart.setHeading("[1]");
    });
    button("Default", () -> chart.setOption("gui", null));
    button("Misspelt", () -> chart.setOption("item-column", "item"));
    button("Bad value", () -> chart.setOption("scale", "round"));
    button("Zoom as option", () -> chart.setOption("zoom", "1..2"));
    button("Backwards", () -> chart.setZoom(new Span(2, 1)));
    button("Times", () -> {
      chart.setRows(List.of(new Visit("A", Instant.EPOCH), new Visit("B", Instant.ofEpochSecond(86400))));
      chart.setZoom(new Span(Instant.ofEpochSecond(3600), Instant.ofEpochSecond(7200)));
    });
    button("Mismatch", () -> {
      chart.setOption("itemColumn", null);
      chart.setOption("valueColumn", null);
      chart.setInput(VIEWS);
    });
    button("Second items", () -> chart.setOrdinalIndex(1));
    button("Workbook", () -> chart.setSrc("files/libreoffice.xlsx"));
    button("Parquet", () -> chart.setSrc(
        DownloadHandler.forClassResource(ProbeView.class, "/static/files/polars.parquet")));
    button("Text", () -> chart.setInput(CSV));
    button("Zoom", () -> chart.setZoom(new Span(7.5, 60)));
    button("Toggle", () -> chart.setVisible(!chart.isVisible()));
    button("Undo all", () -> {
      chart.setOption("viewColumn", "note");
      chart.addChangeListener(event -> chart.setLinearIndex(0));
      chart.addSelectListener(event -> chart.setSelection(List.of()));
    });
    button("Disable", () -> holder.setEnabled(false));
    button("Detach", holder::removeAll);
    button("Attach", () -> holder.add(chart));
    add(holder, log);
  }

  private void button(String text, Runnable action) {
    add(new Button(text, click -> {
      try {
        action.run();
      } catch (IllegalArgumentException error) {
        log("refused", error.getMessage());
      }
    }));
  }

  private void log(Object... words) {
    log.add(new ListItem(String.join(" ", List.of(words).stream().map(String::valueOf).toList())));
  }
}
