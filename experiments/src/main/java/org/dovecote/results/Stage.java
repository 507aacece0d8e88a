package org.dovecote.results;

import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.files.BundledResources;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.plugins.ModelFiles;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances under which some runs were made. Every stored run has one.
 *
 * @param release the Dovecote version that made the runs
 * @param revision the model's revision
 * @param program what ran a model from a file; otherwise empty
 * @param modelHash the hash of the model's text, if the model is from a file; otherwise empty
 * @param round the last round that had added combinations by then, or 0
 * @param repetitions the number that was asked for, or with a precision the maximum
 * @param recorded false if the study kept no history then. The round is then unknown, and the
 *     repetitions and precision are merely those of its last design at that time
 */
public record Stage(
    String release,
    int revision,
    String program,
    String modelHash,
    int round,
    int repetitions,
    @Nullable Precision precision,
    boolean recorded) {
  /** Of runs of which nothing is known but their results. */
  public static final Stage UNKNOWN = new Stage("", 0, "", "", 0, 0, null, false);

  /** Of the runs that this Dovecote is about to make. */
  public static Stage of(Design design, int round) {
    Model model = design.model();
    return new Stage(
        BundledResources.VERSION,
        model.revision(),
        model.source().map(ModelSource::program).orElse(""),
        ModelFiles.hash(ModelFiles.texts(model)),
        round,
        design.repetitions(),
        design.precision(),
        true);
  }

  public Stage withRevision(int other) {
    return new Stage(release, other, program, modelHash, round, repetitions, precision, recorded);
  }
}
