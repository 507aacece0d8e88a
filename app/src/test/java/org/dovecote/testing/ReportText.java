package org.dovecote.testing;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Reads a report as its reader would. */
public final class ReportText {
  private ReportText() {}

  /** The Methods of a study in the shell's folder, such as "s.dovecote". */
  public static String methods(Shell shell, String study) throws IOException {
    shell.ok("report @" + study + " --out @methods.html --force");
    return StringEscapeUtils.unescapeHtml4(
        StringUtils.substringBetween(
            Files.readString(shell.folder().resolve("methods.html")),
            "<h2>Methods</h2>\n<p>",
            "</p>"));
  }
}
