package org.dovecote.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dovecote.platform.UserFolders;

/**
 * Holds the runs of {@link GatedModel}, so that a sweep gets exactly as far as a test allows. Its
 * state is in files, so it holds other processes too, and it opens when their folder is deleted.
 *
 * <p>A held run takes idle steps, so that it can be paused. They change none of its results, but
 * they count as steps in records over time.
 */
public final class Gate {
  public static final String MODEL_ID = "gated";
  public static final String MODEL_NAME = "Gated";

  private final Path shut;
  private final Path jammed;
  private final Path knock;
  private final Path tickets;

  Gate(Path jar) {
    Path folder = jar.resolveSibling("gate");
    shut = folder.resolve("shut");
    jammed = folder.resolve("jammed");
    knock = folder.resolve("knock");
    tickets = folder.resolve("tickets");
  }

  /** Adds the plug-in to a home, with its gate shut. Do it before the window is launched. */
  public static Gate install(UserFolders folders) throws IOException {
    Path jar = Files.createDirectories(folders.plugins()).resolve("gated.jar");
    Gate gate = new Gate(jar);
    Files.createDirectories(gate.tickets);
    TestPlugin.write(GatedModel.class, jar);
    gate.shut();
    return gate;
  }

  /** Holds every run that has not passed yet, and takes back what was allowed but not used. */
  public void shut() throws IOException {
    Arrays.stream(tickets()).forEach(File::delete);
    Files.deleteIfExists(jammed);
    Files.writeString(shut, "");
  }

  /** Lets this many more runs through. The wizard's trial runs count too, while it is open. */
  public void allow(int runs) throws IOException {
    for (int run = 0; run < runs; run++) {
      Files.createTempFile(tickets, "run", "");
    }
  }

  public void open() throws IOException {
    Files.deleteIfExists(shut);
    Files.deleteIfExists(jammed);
  }

  /** Until it is opened or shut anew, a held step() does not return, even if interrupted. */
  public void jam() throws IOException {
    Files.writeString(jammed, "");
  }

  /** Waits until a run is held; after {@link #jam}, until one is stuck in step(). */
  public void awaitHeldRun() throws IOException {
    Files.writeString(knock, "");
    Await.until("a run is held at the gate", () -> !Files.exists(knock));
  }

  /** The run's side: true if it may go on, or false after a short wait. */
  boolean pass() {
    if (!Files.exists(jammed)
        && (!Files.exists(shut) || Arrays.stream(tickets()).anyMatch(File::delete))) {
      return true;
    }
    boolean interrupted = false;
    do {
      // Tells awaitHeldRun. The run only ever deletes, so it cannot upset the folder's removal.
      knock.toFile().delete();
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    } while (Files.exists(jammed));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private File[] tickets() {
    File[] files = tickets.toFile().listFiles();
    return files == null ? new File[0] : files;
  }
}
