package com.example;

import com.vaadin.server.VaadinServlet;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee8.servlet.ServletContextHandler;
import org.eclipse.jetty.ee8.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;

/** Serves the Vaadin 8 app on loopback. */
public class App {
  public static void main(String[] arguments) throws Exception {
    ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
    ServletHolder servlet = context.addServlet(VaadinServlet.class, "/*");
    servlet.setInitParameter("UI", System.getProperty("ui", SalesUI.class.getName()));
    servlet.setInitParameter("productionMode", "true");
    Server server = new Server(new InetSocketAddress("127.0.0.1", Integer.getInteger("server.port", 8080)));
    server.setHandler(context);
    server.start();
    System.out.println("Jetty started on port " + server.getURI().getPort());
  }
}
