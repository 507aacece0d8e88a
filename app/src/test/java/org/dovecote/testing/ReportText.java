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
    return section(shell, study, "Methods");
  }

  /** A section as one line. Options of the command may follow the study's name. */
  public static String section(Shell shell, String study, String heading) throws IOException {
    shell.ok("report @" + study + " --out @methods.html --force");
    String rest =
        StringUtils.substringAfter(
            Files.readString(shell.folder().resolve("methods.html")), "<h2>" + heading + "</h2>");
    return StringEscapeUtils.unescapeHtml4(
            StringUtils.substringBefore(rest, "<h2>").replaceAll("(\\s*<[^>]*>\\s*)+", " "))
        .strip();
  }
}
