package org.dovecote.installers;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.ui.shell.AppIcon;

/** The libraries that ship, and the text that must name each of them. */
final class Licences {
  private Licences() {}

  static String text() {
    return BundledResources.text(AppIcon.class, "THIRD-PARTY.txt");
  }

  /** The jars on the class path; refused if one has no licence on record. */
  static List<Path> jars() {
    List<Path> jars =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(Path::of)
            .filter(Files::isRegularFile)
            .toList();
    List<String> unlisted = unlisted(jars.stream().map(FileChecks::name).toList());
    if (!unlisted.isEmpty()) {
      throw new IllegalStateException("Add the licences of " + unlisted + " to THIRD-PARTY.txt");
    }
    return jars;
  }

  static List<String> unlisted(List<String> jarNames) {
    Set<String> listed =
        Pattern.compile("[\\s,]+").splitAsStream(text()).collect(Collectors.toSet());
    return jarNames.stream()
        .map(name -> name.replaceFirst("(-[\\d.]+)?\\.jar$", ""))
        .filter(name -> !name.startsWith("dovecote-") && !listed.contains(name))
        .toList();
  }
}
