package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.formats.network.NetworkShape;
import org.dovecote.formats.network.ReadingChoice;
import org.dovecote.input.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a network, where the guess is wrong. */
final class NetworkOptions {
  @Option(
      names = {"--shape", "--network-shape"},
      paramLabel = "SHAPE",
      description =
          "The shape of a network's table: links, contacts, adjacency, matrix, two-mode-links or"
              + " two-mode-matrix.")
  private @Nullable String shape;

  @Option(
      names = {"--columns", "--network-columns"},
      split = ",",
      paramLabel = "COLUMN",
      description = "The two columns with the ends of each link, by heading or by number from 1.")
  private List<String> ends = new ArrayList<>();

  @Option(
      names = "--negative-ties",
      paramLabel = "WHAT",
      description = "drop (the default) or keep a network's ties of negative weight.")
  private String negative = "drop";

  /** Reads the network, and tells the user what was assumed about the file. */
  NetworkFile read(Path file, Terminal terminal) {
    NetworkFile network =
        NetworkFile.read(
            file,
            new ReadingChoice(
                Optional.ofNullable(shape)
                    .map(typed -> Names.find("shape", typed, NetworkShape.values())),
                ends,
                Names.find(
                        "way with negative ties", negative, List.of("drop", "keep"), word -> word)
                    .equals("keep")));
    network.notices().forEach(notice -> terminal.notice(FileChecks.name(file) + ": " + notice));
    return network;
  }
}
