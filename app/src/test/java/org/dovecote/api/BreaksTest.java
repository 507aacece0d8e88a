package org.dovecote.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type before and after a change, to show that {@link PublicApiTest} would notice. */
class BreaksTest {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, so that the JDK's classes are listed once. */
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);

  @TempDir Path folder;

  @AfterAll
  static void closeFiles() throws IOException {
    FILES.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {} | interface B {} | Removed
          interface A {} | abstract class A {} | Removed
          interface A<T> {} | interface A<T extends Number> {} | Removed
          interface A extends Cloneable {} | interface A {} | Removed
          class A extends Exception {} | class A {} | Removed
          class A {} | class A { A() {} } | Removed
          class A { protected void f() {} } | class A {} | Removed
          class A { public void f() {} } | class A { public static void f() {} } | Removed
          class A { public int x; } | class A { public long x; } | Removed
          interface A { List<String> f(); } | interface A { List<Long> f(); } | Removed
          interface A { void f(Set<String> s); } | interface A { void f(Set<Long> s); } | Removed
          interface A { void f(int... n); } | interface A { void f(int[] n); } | Removed
          interface A { void f(); } | interface A { void f() throws Exception; } | Removed
          interface A { void f() throws Exception; } | interface A { void f(); } | Removed
          enum A { X, Y } | enum A { X } | Removed
          record A(int x, int y) {} | record A(int y, int x) {} | Removed
          class A {} | final class A {} | Restricted
          class A {} | abstract class A {} | Restricted
          interface A {} | sealed interface A { record B() implements A {} } | Restricted
          class A { public int x; } | class A { public final int x = 0; } | Restricted
          class A { public void f() {} } | class A { public final void f() {} } | Restricted
          class A { public void f() {} } | class A { protected void f() {} } | Restricted
          interface A { default void f() {} } | interface A { void f(); } | Restricted
          interface A {} | interface A { void f(); } | Newly abstract
          interface A {} | interface A extends Runnable {} | Newly abstract
          abstract class A {} | abstract class A { protected abstract void f(); } | Newly abstract
          """)
  void aBreakIsFound(String before, String after, String finding) throws Exception {
    assertThat(breaks(before, after)).anyMatch(found -> found.startsWith(finding));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void f(); } | interface A { void f(); default void g() {} }
          interface A { void f(); } | interface A { default void f() {} }
          interface A { void f(); } | interface A { void f() throws IllegalStateException; }
          interface A {} | interface A { enum B { X } interface C { void f(); } }
          interface A { void f(); } | interface B { void f(); } public interface A extends B {}
          enum A { X } | enum A { X, Y {} }
          final class A { protected void f() {} } | class A { public void f() {} }
          class A { int x; private void f() {} } | class A implements Cloneable { public int y; }
          """)
  void aCompatibleChangePasses(String before, String after) throws Exception {
    assertThat(breaks(before, after)).isEmpty();
  }

  private List<String> breaks(String before, String after) throws Exception {
    // Through text, as the released list comes.
    return Breaks.between(
        compile(before).stream().map(Signature::toString).map(Signature::parse).toList(),
        compile(after));
  }

  private List<Signature> compile(String type) throws IOException, ClassNotFoundException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source = classes.resolve("Api.java");
    Files.writeString(
        source,
        "package org.dovecote.sample; import java.util.*; public class Api { public static "
            + type
            + " }");
    String path = classes.toString();
    List<String> options = List.of("-proc:none", "-cp", path, "-d", path);
    assertThat(
            JAVAC
                .getTask(null, FILES, null, options, null, FILES.getJavaFileObjects(source))
                .call())
        .as("%s compiles", type)
        .isTrue();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Signatures.of(Stream.of(loader.loadClass("org.dovecote.sample.Api")));
    }
  }
}
