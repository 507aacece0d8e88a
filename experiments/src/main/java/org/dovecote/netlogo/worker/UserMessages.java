package org.dovecote.netlogo.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a model says with user-message, which NetLogo drops when it has no window. In place of
 * that primitive, NetLogo is given its own one that prints to standard error, under the other name.
 */
final class UserMessages {
  private static final String SILENT = "org/nlogo/prim/gui/_usermessage";
  private static final String PRINTER = "org/nlogo/prim/etc/_stderr";
  private static final int MAX_KEPT = 10;
  private static final int MAX_LENGTH = 1000;
  private static final Set<String> SAID = Collections.synchronizedSet(new LinkedHashSet<>());

  private UserMessages() {}

  static List<String> said() {
    return List.copyOf(SAID);
  }

  static void forget() {
    SAID.clear();
  }

  /** To stand for standard error. Stack traces are printed as objects, and so are not kept. */
  static PrintStream listener() {
    return new PrintStream(OutputStream.nullOutputStream(), false, UTF_8) {
      @Override
      public void println(@Nullable String line) {
        if (line != null
            && SAID.size() < MAX_KEPT
            && Thread.currentThread().getName().equals("JobThread")) {
          SAID.add(line.substring(0, Math.min(line.length(), MAX_LENGTH)));
        }
      }
    };
  }

  /** Isolated from our class path, whose libraries would hide those of NetLogo's extensions. */
  static ClassLoader loader(File jar) throws MalformedURLException {
    return new URLClassLoader(
        new URL[] {jar.toURI().toURL()}, ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream printer =
            name.equals(SILENT.replace('/', '.'))
                ? getResourceAsStream(PRINTER + ".class")
                : null) {
          if (printer == null) {
            return super.findClass(name);
          }
          byte[] renamed =
              new String(printer.readAllBytes(), StandardCharsets.ISO_8859_1)
                  .replace(constant(PRINTER), constant(SILENT))
                  .getBytes(StandardCharsets.ISO_8859_1);
          return defineClass(name, renamed, 0, renamed.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }

  /** A short name as a class file holds it: after its tag and two bytes of length. */
  private static String constant(String name) {
    return "\1\0" + (char) name.length() + name;
  }
}
