package org.dovecote.netlogo;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.ModelProvider;

/** Opens NetLogo's models, and finds the NetLogo to run each. */
public final class NetLogoProvider implements ModelProvider {
  static final String ID = "netlogo";

  /** An installation, or why there is none. */
  record Choice(Optional<Installation> installation, String problem) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "NetLogo";
  }

  @Override
  public List<String> endings() {
    return List.of("nlogo", "nlogox", "nlogo3d", "nlogox3d");
  }

  @Override
  public Model open(Request request) {
    NetLogoFile file = NetLogoFile.read(Path.of(request.file()));
    if (file.major() > 0 && file.major() < 6) {
      throw new InputException(
          FileChecks.name(file.path())
              + " was saved by NetLogo "
              + file.major()
              + "; open it in NetLogo 6 or 7, and save it again.");
    }
    Map<String, String> environment = System.getenv();
    String named =
        request.folder().isEmpty()
            ? environment.getOrDefault("NETLOGO_HOME", "")
            : request.folder();
    List<Installation> candidates =
        !named.isBlank()
            ? Installation.in(Path.of(named)).stream().toList()
            : Stream.concat(
                    request.earlierFolders().stream()
                        .flatMap(folder -> Installation.in(Path.of(folder)).stream()),
                    Installation.discover(Path.of(System.getProperty("user.home")), environment)
                        .stream())
                .toList();
    return new NetLogoModel(
        file,
        request.addedMeasures(),
        choose(candidates, named, file.major(), request.revision()),
        Set.of());
  }

  /**
   * Prefers the major version that saved the model, as its author's results came from that version.
   *
   * @param needed the version that a study was begun with, or 0
   */
  static Choice choose(List<Installation> candidates, String named, int saved, int needed) {
    Optional<Installation> best =
        candidates.stream()
            .filter(
                found ->
                    (found.major() > 6 || (found.major() == 6 && found.minor() >= 2))
                        && found.major() >= saved
                        && (needed == 0 || found.major() == needed))
            .min(Comparator.comparing(found -> found.major() != saved));
    String cause =
        candidates.isEmpty()
            ? (named.isBlank()
                ? "NetLogo was not found on this computer"
                : "There is no NetLogo in " + named)
            : needed > 0
                ? "The study was begun with NetLogo "
                    + needed
                    + ", and "
                    + candidates.get(0).name()
                    + " would give other numbers"
                : candidates.get(0).name() + " is too old for this model";
    return new Choice(
        best,
        best.isPresent()
            ? ""
            : cause
                + "; install NetLogo "
                + (needed > 0
                    ? Integer.toString(needed)
                    : saved > 6 ? saved + " or newer" : "6.2 or newer")
                + " from its makers' site, or name its folder.");
  }
}
