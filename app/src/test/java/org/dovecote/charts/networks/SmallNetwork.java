package org.dovecote.charts.networks;

import java.io.IOException;
import java.nio.file.Files;
import org.dovecote.testing.Shell;

/**
 * A network small enough to work out on paper. No agent has degree 5, so the degrees have a gap.
 *
 * <pre>
 * agent    1  2  3  4  5  6  7  8  9
 * degree   1  2  4  6  3  3  1  1  1
 * </pre>
 */
final class SmallNetwork {
  static final String LINKS = "1 2\n2 3\n3 4\n3 5\n3 6\n4 5\n4 6\n5 6\n4 7\n4 8\n4 9\n";

  private SmallNetwork() {}

  /** Makes small.dovecote. Its runs take no step, so they end on the network as it was given. */
  static void run(Shell shell, String options) throws IOException {
    Files.writeString(shell.folder().resolve("small.txt"), LINKS);
    Files.writeString(
        shell.folder().resolve("small.yaml"),
        """
        settings: {network: file, network_file: small.txt, max_steps: 0}
        keep_networks: true
        """);
    shell.ok("run @small.yaml " + options + " --out @small.dovecote");
  }
}
