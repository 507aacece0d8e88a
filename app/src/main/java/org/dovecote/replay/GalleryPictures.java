package org.dovecote.replay;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.charts.networks.GalleryChart;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Run;
import org.dovecote.study.Study;
import org.dovecote.sweep.Rerun;

/**
 * Makes the pictures that a gallery lacks, by playing its runs again, and keeps them in the study.
 */
public final class GalleryPictures {
  private GalleryPictures() {}

  /** Each is saved once it is made, so that cancelling loses none. */
  public static void make(
      Study study, ResolvedChart gallery, Supplier<ModelRegistry> models, DoubleConsumer progress) {
    List<Run> missing =
        GalleryChart.runs(gallery).stream()
            .filter(run -> study.picture(run.combination(), run.repetition()).isEmpty())
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    Plan plan = Rerun.of(study, missing.get(0).number(), models.get()).plan();
    try {
      for (int index = 0; index < missing.size(); index++) {
        Run run = study.run(missing.get(index).number());
        study
            .metadata()
            .savePicture(
                run.combination().key(study.info().settings()),
                run.repetition(),
                Pictures.png(atTheEnd(new Rerun(study, run, plan))));
        progress.accept((index + 1.0) / missing.size());
      }
    } finally {
      plan.design().model().release();
    }
  }

  private static BufferedImage atTheEnd(Rerun rerun) {
    WatchedRun watched = WatchedRun.of(rerun);
    try (RunPlayer player = new RunPlayer(watched.start())) {
      player.advance(Integer.MAX_VALUE);
      Film.requireWanted();
      RunPlayer.Frame end = player.frame(watched.stored().keySet());
      if (!watched.endsAsStored(end)) {
        throw new InputException(
            "Run "
                + rerun.stored().number()
                + " no longer gives its stored numbers, so a picture would be of another run; let"
                + " the model take its seed from Dovecote, and run it anew.");
      }
      return new WorldCamera()
          .picture(end)
          .orElseThrow(
              () ->
                  new InputException(
                      "Run "
                          + rerun.stored().number()
                          + " has no world or network to draw; hold the settings at one that"
                          + " has."));
    }
  }
}
