package com.example;

import com.vaadin.annotations.PreserveOnRefresh;
import com.vaadin.server.VaadinRequest;
import com.vaadin.ui.Button;
import com.vaadin.ui.CssLayout;
import com.vaadin.ui.Label;
import com.vaadin.ui.UI;
import com.vaadin.ui.VerticalLayout;
import java.util.List;
import java.util.Map;

/** For the tests: the parts of the Vaadin 8 component that the demo's UI leaves out. */
@PreserveOnRefresh
public class ProbeUI extends UI {
  private final LexiconRainbow chart = new LexiconRainbow();
  private final CssLayout buttons = new CssLayout();
  private final VerticalLayout log = new VerticalLayout();

  @Override
  protected void init(VaadinRequest request) {
    chart.setInput("item,value,name,note\nA,10,first,x\nA,40,second,y\nB,90,third,z\n");
    chart.setOption("itemColumn", "item");
    chart.setOption("valueColumn", "value");
    Map.of("click", "item", "highlight", "name", "hide", "hide", "zoom", "zoom", "warning", "path", "error", "path")
        .forEach((type, key) -> chart.on(type, detail -> log.addComponent(
            new Label(type + " " + detail.get(key).toJson()))));

    button("Texts", () -> {
      chart.setOption("zoom", "5..50");
      chart.setOption("selection", "[{\"item\": \"A\", \"index\": 1}]");
      chart.setOption("words", "reset = Back");
    });
    button("Zoom", () -> chart.setOption("zoom", new double[] {7.5, 60}));
    button("Clear", () -> List.of("zoom", "selection", "hide").forEach(name -> chart.setOption(name, null)));
    button("Options", () -> {
      chart.setOption("tooltipColumns", List.of("note"));
      chart.setOption("colors", Map.of("A", "#c00"));
      chart.setOption("gui", false);
      chart.setHeight("250px");
      chart.setOption("heading", "[1]");
    });
    button("Default", () -> chart.setOption("gui", null));
    button("Misspelt", () -> chart.setOption("item-column", "item"));
    button("Bad value", () -> chart.setOption("scale", "round"));
    button("Deaf", () -> chart.on("highlight", null));
    button("Workbook", () -> load("libreoffice.xlsx"));
    button("Parquet", () -> load("polars.parquet"));
    button("Undo all", () -> {
      chart.setOption("viewColumn", "note");
      chart.on("change", detail -> chart.setOption("linearIndex", 0));
      chart.on("select", detail -> chart.setOption("selection", List.of()));
    });
    button("Toggle", () -> chart.setVisible(!chart.isVisible()));
    log.setSpacing(false);
    setContent(new VerticalLayout(buttons, chart, log));
  }

  private void load(String file) {
    chart.setInput(null);
    chart.setOption("src", "VAADIN/" + file);
  }

  private void button(String text, Runnable action) {
    buttons.addComponent(new Button(text, click -> action.run()));
  }
}
