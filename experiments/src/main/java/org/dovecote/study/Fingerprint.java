package org.dovecote.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.dovecote.files.Sha256;
import org.dovecote.plan.Plan;
import org.dovecote.results.Inputs;
import org.dovecote.results.StudyInfo;

/** Equal for two studies exactly when the runs of their grids are interchangeable. */
public record Fingerprint(String hash) {
  /** Empty for a study with no model, whose runs are like no other's. */
  public static Optional<Fingerprint> of(Study study) {
    return study
        .info()
        .model()
        .map(
            model ->
                study.whileCurrent(
                    database ->
                        of(
                            StoredDesign.read(database, study.info()),
                            study.info(),
                            model.revision())));
  }

  /** The one that a new study of this plan would have. */
  public static Fingerprint of(Plan plan) {
    try {
      return of(
          StoredDesign.of(plan.design()), StudyInfo.of(plan), plan.design().model().revision());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Fingerprint of(StoredDesign design, StudyInfo info, int revision)
      throws IOException {
    Inputs inputs = design.inputs();
    ObjectNode tree =
        StoredDesign.mapFiles(
            design.yaml(), info, name -> inputs.networkHashes().getOrDefault(name, name));
    tree.remove(
        List.of("format", "name", "title", "description", "sharpen", "model_file", "time_limit"));
    return new Fingerprint(
        Sha256.hex(revision + "\n" + info.defaults() + "\n" + tree + inputs.modelHash()));
  }

  public boolean matches(Study study) {
    return of(study).equals(Optional.of(this));
  }
}
