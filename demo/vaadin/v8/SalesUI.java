package com.example;

import com.vaadin.annotations.Title;
import com.vaadin.server.VaadinRequest;
import com.vaadin.ui.Button;
import com.vaadin.ui.CssLayout;
import com.vaadin.ui.HorizontalLayout;
import com.vaadin.ui.Label;
import com.vaadin.ui.UI;
import com.vaadin.ui.VerticalLayout;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Buttons that drive the chart from the server, and a log of what the server hears. */
@Title("A rainbow chart in Vaadin 8")
public class SalesUI extends UI {
  private static final String SALES = """
      drink,year,cups
      Tea,2024,20
      Tea,2024,45
      Coffee,2024,60
      Cocoa,2024,90
      Tea,2025,30
      Coffee,2025,55
      Coffee,2025,80
      Cocoa,2025,10
      Cocoa,2025,70
      """;

  private final LexiconRainbow chart = new LexiconRainbow();
  private final VerticalLayout log = new VerticalLayout();

  @Override
  protected void init(VaadinRequest request) {
    chart.setInput(SALES);
    chart.setOption("itemColumn", "drink");
    chart.setOption("valueColumn", "cups");
    chart.setOption("viewColumn", "year");
    chart.setOption("heading", "Cups a day in {view} (made up)");
    chart.setOption("linearIndex", 1);

    chart.on("pick", detail -> log(detail, "pick " + detail.getString("item") + " " + detail.getBoolean("active")));
    chart.on("select", detail -> log(detail, "select " + namesOf(detail.getArray("selection"))));
    chart.on("change", detail -> log(detail, "change " + (int) detail.getNumber("linear")));
    chart.on("error", detail -> log(detail, "error " + detail.getString("message")));

    CssLayout holder = new CssLayout(chart);
    holder.setWidth("100%");
    HorizontalLayout buttons = new HorizontalLayout(
        new Button("First view", click -> chart.setOption("linearIndex", 0)),
        new Button("Zoom in", click -> chart.setOption("zoom", List.of(25, 65))),
        new Button("Select tea", click -> chart.setOption("selection", List.of(Map.of("item", "Tea")))),
        new Button("Other words", click -> chart.setOption("words", Map.of("reset", "Show all cups"))),
        new Button("Detach", click -> holder.removeAllComponents()),
        new Button("Attach", click -> holder.addComponent(chart)));
    log.setSpacing(false);
    setContent(new VerticalLayout(buttons, holder, log));
  }

  private static String namesOf(JsonArray selection) {
    return IntStream.range(0, selection.length())
        .mapToObj(i -> selection.getObject(i).getString("item"))
        .collect(Collectors.joining(", "));
  }

  private void log(JsonObject detail, String line) {
    log.addComponent(new Label((detail.getString("source").equals("api") ? "Server: " : "Reader: ") + line));
  }
}
