package org.dovecote.ui.viewer;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.replay.Film;
import org.dovecote.replay.FilmFormat;
import org.dovecote.replay.WatchedRun;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.ProgressPage;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;

/** Asks how a run is to be filmed, and films it. */
record FilmForm(AppContext context, WatchedRun watched) {
  void ask() {
    DropDown<FilmFormat> format =
        new DropDown<>(
            "film.format",
            "Format",
            List.of(FilmFormat.values()),
            FilmFormat.MP4,
            FilmFormat::label,
            picked -> {});
    List<Optional<Measure>> curves =
        Stream.concat(
                Stream.of(Optional.<Measure>empty()),
                watched.curveMeasures().stream().map(Optional::of))
            .toList();
    DropDown<Optional<Measure>> curve =
        new DropDown<>(
            "film.curve",
            "Curve beside the picture",
            curves,
            curves.get(0),
            measure -> measure.map(Measure::label).orElse("None"),
            picked -> {});
    JTextField every = Controls.field("film.every", "Steps between frames", "", typed -> {});
    every.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "To suit the run");
    JTextField speed =
        Controls.field("film.speed", "Frames a second", "" + Film.USUAL_SPEED, typed -> {});
    JCheckBox seed = Controls.check("film.seed", "Show the seed", false, on -> {});
    JPanel form = Controls.panel("insets 0, wrap 2", "[][260!, fill]");
    for (JComponent field : List.of(format, curve, every, speed)) {
      form.add(new PlainLabel(field.getAccessibleContext().getAccessibleName()).naming(field));
      form.add(field);
    }
    form.add(seed, "skip 1");
    context
        .dialogs
        .form(
            "Film this run",
            form,
            "Save…",
            () ->
                new Film(
                    watched,
                    every.getText().isBlank()
                        ? 0
                        : (int)
                            Numbers.whole(
                                "The steps between frames", every.getText(), 1, Integer.MAX_VALUE),
                    (int) Numbers.whole("The frames a second", speed.getText(), 1, Film.MAX_SPEED),
                    curve.picked(),
                    seed.isSelected()))
        .ifPresent(film -> save(film, format.picked()));
  }

  private void save(Film film, FilmFormat format) {
    context
        .dialogs
        .save(
            "Save the film",
            watched.plan().design().name(),
            format.label(),
            Names.of(format),
            Stream.of(FilmFormat.values()).map(Names::of).toList())
        .ifPresent(
            file ->
                ProgressPage.run(
                    context,
                    "Filming " + FileChecks.name(file),
                    progress -> {
                      film.write(file, progress);
                      return file;
                    },
                    saved -> context.navigator.announce("Saved " + saved + ".")));
  }
}
