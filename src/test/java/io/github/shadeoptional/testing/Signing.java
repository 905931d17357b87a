package io.github.shadeoptional.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Words;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** Signs a jar with the JDK's own tools, and a key that is made for it. */
public final class Signing {
  private Signing() {}

  public static void sign(Path jar) throws Exception {
    Path store = jar.resolveSibling("keys.p12");
    Process keytool =
        new ProcessBuilder(
                Words.in(
                        "@keytool -genkeypair -alias test -keyalg EC -dname CN=test -storepass secret"
                            + " -keystore @store")
                    .stream()
                    .map(word -> word.replace("@store", store.toString()))
                    .map(
                        word ->
                            word.replace(
                                "@keytool", System.getProperty("java.home") + "/bin/keytool"))
                    .toList())
            .start();
    assertThat(keytool.waitFor()).isZero();
    char[] password = "secret".toCharArray();
    KeyStore.Entry key =
        KeyStore.getInstance(store.toFile(), password)
            .getEntry("test", new KeyStore.PasswordProtection(password));
    Path unsigned = Files.move(jar, jar.resolveSibling("unsigned.jar"));
    try (ZipFile in = new ZipFile(unsigned.toFile());
        OutputStream out = Files.newOutputStream(jar)) {
      new JarSigner.Builder((KeyStore.PrivateKeyEntry) key).build().sign(in, out);
    }
  }
}
