package org.dovecote.ui.viewer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Snapshot;
import org.dovecote.replay.CourseFigure;
import org.dovecote.replay.NetworkScene;
import org.dovecote.replay.RunPlayer;
import org.dovecote.replay.WatchedRun;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/**
 * The viewer's page: the world or network, two curves, a timeline, and the controls that drive the
 * replay.
 */
public final class RunViewer implements Page {
  private static final double SHOCK = 0.3;
  private static final int FRAMES_PER_SECOND = 20;
  private static final List<Integer> SPEEDS = List.of(2, 5, 10, 20, 100, 1000);

  private final AppContext context;
  private final WatchedRun watched;
  private final JPanel view =
      Controls.panel("insets 10 16 10 16, fill", "[grow, fill][340!, fill]");
  private final BackgroundTask stepping;
  private final BackgroundTask arranging;
  private final WrappedText status = new WrappedText("Setting up the run…", TextStyle.TEXT);
  private final WrappedText hint = new WrappedText(" ", TextStyle.MUTED);
  private final NetworkView network;
  private final List<FigureView> curves;
  private final List<Measure> followed;
  private final JPanel side = Controls.panel("insets 0, wrap 1, fill", "[grow, fill]");
  private final JSlider timeline =
      Controls.named(new JSlider(0, 0, 0), "timeline", "Step of the run");
  private final JButton fit;
  private final DropDown<Boolean> colours =
      new DropDown<>(
          "colours",
          "Colours",
          List.of(false, true),
          false,
          community -> community ? "Colour by community" : "Colour by strategy",
          this::colourBy);
  private final Timer clock = new Timer(100, event -> tick());
  private final JButton play = Controls.primary("play", "Play", this::togglePlay);
  private final JButton step =
      Controls.button("step", "Step", () -> request(run -> run.advance(1)));
  private final JButton shock =
      Controls.button("shock", "Shock now", () -> request(run -> run.shock(SHOCK)));
  private final Deque<UnaryOperator<RunPlayer>> requests = new ArrayDeque<>();
  private @Nullable RunPlayer player;
  private RunPlayer.@Nullable Frame frame;
  private @Nullable NetworkScene scene;
  private int speed = 10;
  private boolean byCommunity;

  /** The step that the user has asked for on the timeline and that is not yet shown, or -1. */
  private int sought = -1;

  private boolean movingTimeline;

  /** How many more rounds the layout gets to catch up with the last change. */
  private int settling;

  public RunViewer(AppContext context, WatchedRun watched) {
    this.context = context;
    this.watched = watched;
    stepping =
        new BackgroundTask(
            failure -> {
              clock.stop();
              status.show(
                  "The run failed: " + Objects.toString(failure.getMessage(), "it gave no reason"),
                  TextStyle.ERROR);
            });
    arranging = context.newTask();
    network = new NetworkView(context.newTask(), this::hint);
    fit = Controls.quiet("fit", "Fit", network::fit);
    List<Measure> measures = watched.curveMeasures();
    followed =
        new ArrayList<>(List.of(measures.get(0), measures.get(Math.min(1, measures.size() - 1))));
    curves =
        Stream.of("curve.first", "curve.second")
            .map(name -> new FigureView(name, context.newTask(), 1.35))
            .toList();
    timeline.setMaximum(watched.expectedSteps());
    timeline.addChangeListener(
        event -> {
          if (!movingTimeline) {
            sought = timeline.getValue();
            runNextRequest();
          }
        });
    status.setName("status");
    layOut(measures);
    restart();
  }

  private void layOut(List<Measure> measures) {
    shock.setToolTipText("Switch the strategy of the best-connected 30% of the agents");
    JPanel controls = Controls.panel("insets 0, hidemode 2", "[90!, fill][][][]16[]push[][]");
    controls.add(play);
    controls.add(step);
    controls.add(Controls.button("restart", "Restart", this::restart));
    controls.add(
        new DropDown<>(
            "speed",
            "Speed",
            SPEEDS,
            speed,
            steps -> "Up to " + Numbers.count(steps) + " steps a second",
            steps -> speed = steps));
    controls.add(shock);
    controls.add(colours);
    controls.add(
        Controls.menuButton(
            "export-menu", "Export", () -> exports().map(ViewerExports::menu).orElse(List.of())));
    shock.setVisible(false);
    colours.setVisible(false);
    view.add(controls, "span, wrap");
    view.add(
        new WrappedText(watched.describe(), TextStyle.MUTED), WrappedText.WIDE + ", span, wrap");
    for (int curve : List.of(0, 1)) {
      side.add(
          new DropDown<>(
              curve == 0 ? "first-curve" : "curve",
              curve == 0 ? "First curve" : "Second curve",
              measures,
              followed.get(curve),
              Measure::label,
              measure -> {
                followed.set(curve, measure);
                request(run -> run);
              }),
          "wmax 340");
      side.add(curves.get(curve).component(), "grow, pushy, height 0:0:");
    }
    network.component().setBorder(TextStyle.border(1, 1, 1, 1));
    view.add(network.component(), "grow, push, width 0:0:, height 0:0:");
    view.add(side, "grow, wrap");
    view.add(timeline, "span, growx, wrap");
    // Two lines high, so that the picture stays still while the pointer changes the words.
    view.add(hint, "split 2, growx, width 0:0:, hmin 36");
    view.add(fit, "growx 0");
    view.add(status, WrappedText.WIDE);
  }

  private void colourBy(boolean community) {
    byCommunity = community;
    arrange(1);
  }

  private Optional<ViewerExports> exports() {
    return Optional.ofNullable(frame).map(now -> new ViewerExports(context, watched, now, network));
  }

  private void hint(String hovered) {
    String omitted = scene == null ? "" : scene.omissions();
    String reading =
        !omitted.isEmpty()
            ? omitted
            : (scene != null && scene.state().hasTrust() ? "Heavier links carry more trust. " : "")
                + "Scroll to zoom, drag to pan.";
    hint.show(
        !hovered.isEmpty()
            ? hovered
            : (byCommunity ? "Colours mark the six largest communities. " : "") + reading,
        TextStyle.MUTED);
  }

  private void restart() {
    requests.clear();
    sought = -1;
    closePlayer();
    showFrame(() -> new RunPlayer(watched.start()));
  }

  private void closePlayer() {
    RunPlayer old = player;
    player = null;
    if (old != null) {
      context
          .newTask()
          .start(
              () -> {
                old.close();
                return true;
              },
              closed -> {});
    }
  }

  private void togglePlay() {
    if (clock.isRunning()) {
      clock.stop();
    } else {
      clock.start();
    }
    play.setText(clock.isRunning() ? "Pause" : "Play");
    play.getAccessibleContext().setAccessibleName(play.getText());
  }

  private void tick() {
    clock.setDelay(1000 / Math.min(speed, FRAMES_PER_SECOND));
    int steps = Math.max(1, speed / FRAMES_PER_SECOND);
    if (!stepping.busy()) {
      request(run -> run.advance(steps));
    }
  }

  /** Requests wait their turn, as a replay is for one thread at a time. */
  private void request(UnaryOperator<RunPlayer> action) {
    requests.add(action);
    runNextRequest();
  }

  private void runNextRequest() {
    RunPlayer run = player;
    if (run == null || stepping.busy()) {
      return;
    }
    if (sought >= 0) {
      int target = sought;
      sought = -1;
      status.show("Going to step " + Numbers.count(target) + "…", TextStyle.TEXT);
      boolean toTheEnd =
          target == timeline.getMaximum()
              && !watched.stored().isEmpty()
              && !requireNonNull(frame).shocked();
      showFrame(() -> run.seek(toTheEnd ? target + 1 : target));
    } else if (!requests.isEmpty()) {
      UnaryOperator<RunPlayer> action = requests.remove();
      showFrame(() -> action.apply(run));
    }
  }

  private void showFrame(Supplier<RunPlayer> action) {
    List<Measure> shown = List.copyOf(followed);
    stepping.start(
        () -> {
          RunPlayer run = action.get().follow(shown);
          return Map.entry(run, run.frame(watched.stored().keySet()));
        },
        seen -> {
          player = seen.getKey();
          onFrame(seen.getValue());
          runNextRequest();
        });
  }

  private void onFrame(RunPlayer.Frame now) {
    frame = now;
    for (int curve = 0; curve < curves.size(); curve++) {
      NavigableMap<Integer, Double> course = now.courses().get(followed.get(curve));
      if (course != null) {
        curves.get(curve).show(CourseFigure.live(followed.get(curve), course, now.step(), 0.5));
      }
    }
    showOnTimeline(now);
    if (now.ended() && clock.isRunning()) {
      togglePlay();
    }
    play.setEnabled(!now.ended());
    step.setEnabled(!now.ended());
    shock.setVisible(now.canShock());
    status.show(
        "Step " + Numbers.count(now.step()) + ". " + (now.ended() ? watched.endMessage(now) : ""),
        TextStyle.TEXT);
    NetworkScene last = scene;
    // New strategies show at once; the layout follows at its own pace.
    now.state()
        .filter(state -> last != null && !byCommunity)
        .ifPresent(state -> network.show(requireNonNull(last).following(state, 0, false)));
    colours.setVisible(now.state().isPresent() && now.picture().isEmpty());
    now.picture()
        .ifPresent(
            world -> {
              network.show(world);
              hint("");
            });
    if (now.state().isEmpty() && now.picture().isEmpty() && fit.isVisible()) {
      view.remove(network.component());
      ((MigLayout) view.getLayout()).setComponentConstraints(side, "span, grow, push, wrap");
      fit.setVisible(false);
      hint.show("This run has no network to draw.", TextStyle.MUTED);
    }
    arrange(25);
  }

  private void showOnTimeline(RunPlayer.Frame now) {
    if (sought < 0 && !timeline.getValueIsAdjusting()) {
      movingTimeline = true;
      timeline.setMaximum(now.ended() ? now.step() : Math.max(timeline.getMaximum(), now.step()));
      timeline.setValue(now.step());
      movingTimeline = false;
    }
  }

  private void arrange(int rounds) {
    settling = Math.max(settling, rounds);
    Optional<Snapshot> state = frame == null ? Optional.empty() : frame.state();
    if (state.isEmpty() || arranging.busy() || settling == 0) {
      return;
    }
    NetworkScene last = scene;
    boolean colours = byCommunity;
    settling = colours || state.get().gridWidth() > 0 ? 0 : settling - 1;
    arranging.start(
        () ->
            last == null
                ? NetworkScene.first(state.get())
                : last.following(state.get(), 3, colours),
        next -> {
          scene = next;
          network.show(
              colours
                  ? next
                  : next.following(requireNonNull(frame).state().orElseThrow(), 0, false));
          if (last == null || settling == 0) {
            hint("");
          }
          arrange(0);
        });
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return "Run: " + watched.plan().design().name();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(Command.EXPORT, () -> exports().ifPresent(ViewerExports::picture));
  }

  @Override
  public CompletableFuture<?> close() {
    clock.stop();
    stepping.cancel();
    arranging.cancel();
    closePlayer();
    return Page.super.close();
  }

  @Override
  public String helpTopic() {
    return "guide.md#watching-a-run";
  }
}
