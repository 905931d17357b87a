package io.github.shadeoptional.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.shadeoptional.common.Lists;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves a mock repository on the loopback address, and fails or hangs where it is told to. */
public final class MockServer implements AutoCloseable {
  public final List<String> requests = new CopyOnWriteArrayList<>();
  public final AtomicInteger mostAtOnce = new AtomicInteger();
  public final AtomicInteger mostJarsAtOnce = new AtomicInteger();
  private final List<String> underWay = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> failures = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private final Path directory;
  private volatile long delayMillis;

  MockServer(Path directory) throws IOException {
    this.directory = directory;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** For each path that holds this text. */
  public void fail(String part, int status) {
    failures.put(part, status);
  }

  public void recover() {
    failures.clear();
  }

  public void delay(long millis) {
    delayMillis = millis;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(path);
    underWay.add(path);
    mostAtOnce.accumulateAndGet(underWay.size(), Math::max);
    mostJarsAtOnce.accumulateAndGet(
        Lists.filter(underWay, each -> each.endsWith(".jar")).size(), Math::max);
    try (exchange) {
      Thread.sleep(delayMillis);
      underWay.remove(path);
      Path file = directory.resolve(path.substring(1));
      int status =
          failures.keySet().stream()
              .filter(path::contains)
              .map(failures::get)
              .findFirst()
              .orElse(Files.isRegularFile(file) ? 200 : 404);
      boolean hasBody = status == 200 && exchange.getRequestMethod().equals("GET");
      exchange.sendResponseHeaders(status, hasBody ? Files.size(file) : -1);
      if (hasBody) {
        Files.copy(file, exchange.getResponseBody());
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
