package org.dovecote.library;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.input.InputException;
import org.dovecote.study.Metadata;
import org.dovecote.yaml.ChartsYaml;

/** A saved comparison: which two studies, and its own title, notes and charts. It holds no runs. */
public record ComparisonFile(Path file) implements Metadata {
  public static final String ENDING = "comparison";
  private static final String FORMAT = "1";
  private static final List<String> SIDES = List.of("first.", "second.");
  private static final Object TURN = new Object();

  /**
   * One of the two studies.
   *
   * @param name its title when the comparison was made, by which the charts know it
   * @param id empty if its file could not be written to
   * @param file where it was last seen
   */
  public record Side(String name, String id, Path file) {}

  public static boolean is(Path file) {
    return FileChecks.ending(file).equals(ENDING);
  }

  static ComparisonFile create(Path file, String title, List<Side> sides, List<ChartSpec> charts) {
    Properties entries = new Properties();
    entries.putAll(Map.of("format", FORMAT, "title", title, "charts", ChartsYaml.write(charts)));
    put(entries, sides);
    AtomicFile.write(file, out -> entries.store(out, null));
    return new ComparisonFile(file);
  }

  private static void put(Properties entries, List<Side> sides) {
    for (int index = 0; index < SIDES.size(); index++) {
      Side side = sides.get(index);
      entries.setProperty(SIDES.get(index) + "name", side.name);
      entries.setProperty(SIDES.get(index) + "id", side.id);
      entries.setProperty(SIDES.get(index) + "file", side.file.toAbsolutePath().toString());
    }
  }

  public String title() {
    return read().getProperty("title", FileChecks.stem(file));
  }

  public List<Side> sides() {
    Properties entries = read();
    try {
      return SIDES.stream()
          .map(
              side ->
                  new Side(
                      entries.getProperty(side + "name", ""),
                      entries.getProperty(side + "id", ""),
                      Path.of(entries.getProperty(side + "file", ""))))
          .toList();
    } catch (InvalidPathException e) {
      throw damaged(e);
    }
  }

  void saveSides(List<Side> sides) {
    change(entries -> put(entries, sides));
  }

  @Override
  public List<ChartSpec> charts() {
    return ChartsYaml.read(read().getProperty("charts", "[]"));
  }

  @Override
  public void saveCharts(List<ChartSpec> charts) {
    change(entries -> entries.setProperty("charts", ChartsYaml.write(charts)));
  }

  @Override
  public void rename(String name) {
    change(entries -> entries.setProperty("title", name.strip()));
  }

  @Override
  public String notes() {
    return read().getProperty("notes", "");
  }

  @Override
  public void saveNotes(String notes) {
    change(entries -> entries.setProperty("notes", notes.strip()));
  }

  private Properties read() {
    Properties entries = new Properties();
    try {
      entries.load(new StringReader(TextFile.read(file, 10, "comparison")));
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
    if (!entries.keySet().containsAll(List.of("format", "first.file", "second.file"))) {
      throw damaged(new IOException("An entry is missing"));
    }
    if (!FORMAT.equals(entries.getProperty("format").strip())) {
      throw new InputException(
          FileChecks.name(file) + " was saved by a newer Dovecote; update Dovecote to open it.");
    }
    return entries;
  }

  private InputException damaged(Exception cause) {
    return new InputException(
        FileChecks.name(file)
            + " is not a comparison as Dovecote saved it; compare the two studies again.",
        cause);
  }

  private void change(Consumer<Properties> change) {
    synchronized (TURN) {
      Properties entries = read();
      change.accept(entries);
      AtomicFile.write(file, out -> entries.store(out, null));
    }
  }
}
