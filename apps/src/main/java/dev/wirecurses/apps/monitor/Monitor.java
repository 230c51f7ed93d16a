package dev.wirecurses.apps.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.wirecurses.server.ServerListener;
import io.prometheus.metrics.exporter.httpserver.MetricsHandler;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers {@code /health}, {@code /ready} and {@code /metrics}, on threads that callers' sessions never share. */
public final class Monitor implements AutoCloseable {
    /** The JDK's server gives each request a thread, and bounds neither their number nor their time unless told here. */
    private static final Map<String, String> BOUNDS = Map.of(
            "jdk.httpserver.maxConnections", "64",
            "sun.net.httpserver.maxReqTime", "10",
            "sun.net.httpserver.maxRspTime", "30");

    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "monitor"));
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Metrics metrics = new Metrics(registry);
    private @Nullable HttpHandler scrape;
    private volatile BooleanSupplier ready = () -> false;

    private Monitor(HttpServer http) {
        this.http = http;
        RuntimeMetrics.registerCounting(registry);
    }

    /** Listens, healthy but not yet ready. */
    public static Monitor start(InetSocketAddress address) throws IOException {
        BOUNDS.forEach(System.getProperties()::putIfAbsent);
        Monitor monitor = new Monitor(HttpServer.create(address, 0));
        monitor.http.createContext("/", monitor::answer);
        monitor.http.setExecutor(monitor.threads);
        monitor.http.start();
        return monitor;
    }

    public InetSocketAddress address() {
        return http.getAddress();
    }

    /** What the server must tell for there to be metrics. */
    public ServerListener listener() {
        return metrics;
    }

    public void readyWhen(BooleanSupplier condition) {
        ready = condition;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!exchange.getRequestMethod().matches("GET|HEAD")) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                reply(exchange, HTTP_BAD_METHOD, "use GET");
                return;
            }
            switch (exchange.getRequestURI().getPath()) {
                case "/health" -> reply(exchange, HTTP_OK, "ok");
                case "/ready" -> {
                    boolean isReady = ready.getAsBoolean();
                    reply(exchange, isReady ? HTTP_OK : HTTP_UNAVAILABLE, isReady ? "ok" : "not taking callers");
                }
                case "/metrics" -> scrape().handle(exchange);
                default -> reply(exchange, HTTP_NOT_FOUND, "there are /health, /ready and /metrics");
            }
        }
    }

    private synchronized HttpHandler scrape() {
        if (scrape == null) {
            RuntimeMetrics.registerPolled(registry);
            scrape = new MetricsHandler(registry);
        }
        return scrape;
    }

    private static void reply(HttpExchange exchange, int status, String line) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            byte[] body = (line + "\n").getBytes(UTF_8);
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
