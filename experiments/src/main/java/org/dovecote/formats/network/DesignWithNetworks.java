package org.dovecote.formats.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dovecote.design.Design;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Network;
import org.dovecote.yaml.DesignWriter;

/** Saves a design so that it can be run from its file, also if it came from a study. */
public final class DesignWithNetworks {
  private DesignWithNetworks() {}

  /** Also writes, beside the design, any network whose file is missing or has changed. */
  public static void save(Design design, Path file) {
    DesignWriter.save(
        design
            .edit()
            .mapFiles(
                name -> {
                  Network network = design.networks().get(name);
                  return network == null
                          || (Path.of(name).isAbsolute() && holds(Path.of(name), network))
                      ? name
                      : fileFor(
                              network,
                              FileChecks.folder(file)
                                  .normalize()
                                  .resolve(FileChecks.withoutFolder(name)))
                          .toString();
                })
            .build(),
        file);
  }

  /** The original file if it is there and unchanged, or else a copy under a free name. */
  private static Path fileFor(Network network, Path original) {
    if (holds(original, network)) {
      return original;
    }
    for (int count = 1; ; count++) {
      Path copy =
          original.resolveSibling(
              FileChecks.stem(original) + (count == 1 ? "" : "-" + count) + ".net");
      if (!Files.exists(copy)) {
        AtomicFile.write(copy, out -> PajekFormat.write(network, out));
        return copy;
      }
      if (holds(copy, network)) {
        return copy;
      }
    }
  }

  private static boolean holds(Path file, Network network) {
    try {
      Network found = NetworkFile.read(file).network();
      return found.agents() == network.agents() && Arrays.equals(found.pairs(), network.pairs());
    } catch (InputException missingOrNotANetwork) {
      return false;
    }
  }
}
