package io.github.shadeoptional.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves a local repository on the loopback address, as a remote one that is some way off. */
final class DelayingRepository implements AutoCloseable {
  static final int DELAY_MILLIS = 20;

  final AtomicInteger requests = new AtomicInteger();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Path directory;
  private final HttpServer server;

  DelayingRepository(Path directory) throws IOException {
    this.directory = directory;
    // Otherwise TCP holds each body back for twice the delay that is to be measured.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  /** Maven settings under which every request comes here. */
  String settings() {
    return "<settings><mirrors><mirror><id>delaying</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%d</url></mirror></mirrors></settings>"
        .formatted(server.getAddress().getPort());
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.incrementAndGet();
      Thread.sleep(DELAY_MILLIS);
      String path = exchange.getRequestURI().getPath().substring(1);
      Path file =
          directory
              .resolve(
                  path.replaceFirst("\\.sha1$", "")
                      .replace("maven-metadata.xml", "maven-metadata-central.xml"))
              .normalize();
      if (!file.startsWith(directory) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
      } else if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(200, -1);
      } else {
        byte[] body = path.endsWith(".sha1") ? checksum(file) : Files.readAllBytes(file);
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
      }
    } catch (InterruptedException | java.security.NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }

  private static byte[] checksum(Path file)
      throws IOException, java.security.NoSuchAlgorithmException {
    return HexFormat.of()
        .formatHex(
            java.security.MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(file)))
        .getBytes(UTF_8);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
