package org.dovecote.ui.context;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.platform.UserFolders;
import org.dovecote.sweep.ThreadBudget;

/**
 * What is remembered from one start to the next. Changes are written in the background, and laid
 * over whatever the file holds by then, so that two running Dovecotes keep each other's drafts.
 */
public final class UserPreferences {
  private static final int MAX_RECENT = 1000;
  private static final Logger LOG = Logger.getLogger(UserPreferences.class.getName());

  /** A file lock keeps other processes out, but not other threads. */
  private static final Object FILE_TURN = new Object();

  private final Path file;
  private final Properties values;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "dovecote-memory");
            thread.setDaemon(true);
            return thread;
          });
  private final List<Consumer<Properties>> unsaved = new ArrayList<>();

  public UserPreferences(UserFolders folders) {
    file = folders.settings().resolve("settings.properties");
    values = load(file);
  }

  private static Properties load(Path file) {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      stored.load(in);
    } catch (IOException | IllegalArgumentException e) {
      LOG.log(Level.FINE, "Starting with nothing remembered", e);
    }
    return stored;
  }

  public String get(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  public int number(String key, int fallback) {
    return Numbers.parse(get(key, "")).map(BigDecimal::intValue).orElse(fallback);
  }

  public void set(String key, Object value) {
    change(all -> all.setProperty(key, value.toString()));
  }

  /** The entries whose keys start with a prefix, without it. */
  public Map<String, String> group(String prefix) {
    return values.stringPropertyNames().stream()
        .filter(key -> key.startsWith(prefix))
        .collect(Collectors.toMap(key -> key.substring(prefix.length()), key -> get(key, "")));
  }

  public void setGroup(String prefix, Map<String, String> entries) {
    change(
        all -> {
          all.keySet().removeIf(key -> key.toString().startsWith(prefix));
          entries.forEach((key, value) -> all.setProperty(prefix + key, value));
        });
  }

  public int threads() {
    return Math.min(ThreadBudget.MAX, Math.max(1, number("threads", ThreadBudget.cores())));
  }

  public List<Path> recent() {
    return get("recent", "").lines().map(Path::of).toList();
  }

  public void addRecent(Path opened) {
    String newest = opened.toAbsolutePath().normalize().toString();
    change(
        all ->
            all.setProperty(
                "recent",
                Stream.concat(Stream.of(newest), all.getProperty("recent", "").lines())
                    .distinct()
                    .limit(MAX_RECENT)
                    .collect(joining("\n"))));
  }

  public void forgetRecent(Path opened) {
    String unwanted = opened.toAbsolutePath().normalize().toString();
    change(
        all ->
            all.setProperty(
                "recent",
                all.getProperty("recent", "")
                    .lines()
                    .filter(line -> !line.equals(unwanted))
                    .collect(joining("\n"))));
  }

  private void change(Consumer<Properties> change) {
    change.accept(values);
    synchronized (unsaved) {
      unsaved.add(change);
    }
    writer.execute(this::save);
  }

  /** Writes any change now, and waits for it. */
  public void save() {
    synchronized (FILE_TURN) {
      List<Consumer<Properties>> changes;
      synchronized (unsaved) {
        changes = List.copyOf(unsaved);
      }
      if (changes.isEmpty()) {
        return;
      }
      try {
        write(changes);
        synchronized (unsaved) {
          unsaved.subList(0, changes.size()).clear();
        }
      } catch (IOException | InputException | StorageException e) {
        LOG.log(Level.FINE, "Settings could not be saved, and will be tried again", e);
      }
    }
  }

  private void write(List<Consumer<Properties>> changes) throws IOException {
    Path lock = UserFolders.create(FileChecks.folder(file)).resolve(".settings.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      try {
        channel.lock();
      } catch (IOException e) {
        LOG.log(Level.FINE, "This file system has no locks", e);
      }
      Properties stored = load(file);
      changes.forEach(change -> change.accept(stored));
      AtomicFile.write(file, out -> stored.store(out, null));
    }
  }
}
