package org.dovecote.ui.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.dovecote.prose.Caveats;
import org.dovecote.table.RunCensus;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;

/** What the reader of a study should know: how it came about, and which runs fell short. */
final class NoticeBar {
  private final StudySession session;
  private final WrappedText view = new WrappedText("", TextStyle.MUTED);
  private final BackgroundTask counting = new BackgroundTask(changedMeanwhile -> update());
  private @Nullable StudyOverview counted;
  private List<String> caveats = List.of();

  NoticeBar(StudySession session) {
    this.session = session;
    view.setName("notices");
    session.onChange(this::update);
    update();
  }

  JComponent view() {
    return view;
  }

  /** Caveats are not counted while a sweep runs; the charts' captions still show them. */
  private void update() {
    StudyOverview overview = session.overview();
    if (session.running()) {
      stop();
      caveats = List.of();
    } else if (!overview.equals(counted) && !counting.busy()) {
      counted = overview;
      counting.start(
          () -> new Caveats(RunCensus.of(overview.study())).briefOfResults(),
          found -> {
            caveats = found;
            update();
          });
    }
    view.show(
        Stream.concat(overview.notices().stream(), caveats.stream()).collect(joining(" ")),
        TextStyle.TEXT);
  }

  void stop() {
    counting.cancel();
    counted = null;
  }
}
