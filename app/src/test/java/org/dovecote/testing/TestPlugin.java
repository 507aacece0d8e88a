package org.dovecote.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.dovecote.model.Model;

/** Makes a plug-in's jar out of a model among the tests' classes. */
final class TestPlugin {
  private static final Map<Class<?>, byte[]> COMPILED = new HashMap<>();

  private TestPlugin() {}

  /** A plug-in's class must come from its jar, so this holds a subclass of the model. */
  static synchronized void write(Class<? extends Model> model, Path jar) throws IOException {
    if (!COMPILED.containsKey(model)) {
      Path source =
          Files.writeString(
              jar.resolveSibling("Plugin.java"),
              "public class Plugin extends %s { public Plugin() throws Exception {} }"
                  .formatted(model.getName()));
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, "-proc:none", source.toString()))
          .isZero();
      COMPILED.put(model, Files.readAllBytes(source.resolveSibling("Plugin.class")));
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("Plugin.class"));
      out.write(COMPILED.get(model));
      out.putNextEntry(new ZipEntry("META-INF/services/" + Model.class.getName()));
      out.write("Plugin".getBytes(UTF_8));
    }
  }
}
