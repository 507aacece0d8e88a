package org.dovecote.ui.viewer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.dovecote.formats.network.GraphMlWriter;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Snapshot;
import org.dovecote.model.When;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The viewer's page: the network, two curves, and the controls that drive the replay. */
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
  private final List<LiveCurve> curves;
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
    List<Measure> measures =
        watched.model().measures().stream()
            .filter(measure -> measure.levels() == 0 && measure.when().equals(When.ALWAYS))
            .toList();
    List<Measure> first =
        Stream.concat(
                Stream.concat(
                        watched.model().watchedMeasures().stream(),
                        watched.plan().design().recording().measures().stream())
                    .flatMap(id -> Names.lookUp(id, measures, Measure::id).stream()),
                measures.stream())
            .distinct()
            .limit(2)
            .toList();
    curves =
        List.of(
            new LiveCurve("curve.first", context.newTask(), first.get(0)),
            new LiveCurve("curve.second", context.newTask(), first.get(first.size() - 1)));
    status.setName("status");
    layOut(measures);
    restart();
  }

  private void layOut(List<Measure> measures) {
    shock.setToolTipText("Switch the strategy of the best-connected 30% of the agents");
    JPanel controls = Controls.panel("insets 0", "[90!, fill][][][]16[]push[][]");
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
    view.add(controls, "span, wrap");
    view.add(
        new WrappedText(watched.describe(), TextStyle.MUTED), WrappedText.WIDE + ", span, wrap");
    JPanel side = Controls.panel("insets 0, wrap 1, fill", "[grow, fill]");
    side.add(curves.get(0).component(), "grow, pushy, height 0:0:");
    side.add(
        new DropDown<>(
            "curve",
            "Second curve",
            measures,
            curves.get(1).measure(),
            Measure::label,
            measure -> {
              curves.get(1).restart(measure);
              request(run -> run);
            }),
        "wmax 340");
    side.add(curves.get(1).component(), "grow, pushy, height 0:0:");
    if (watched.model().hasNetwork()) {
      layOutWithNetwork(controls, side);
    } else {
      view.add(side, "span, grow, push, wrap");
      view.add(status, WrappedText.WIDE + ", span");
    }
  }

  private void layOutWithNetwork(JPanel controls, JPanel side) {
    controls.add(shock);
    controls.add(
        new DropDown<>(
            "colours",
            "Colours",
            List.of(false, true),
            false,
            community -> community ? "Colour by community" : "Colour by strategy",
            community -> {
              byCommunity = community;
              arrange(1);
            }));
    controls.add(
        Controls.menuButton(
            "export-menu",
            "Export",
            () ->
                List.of(
                    Controls.item("export-picture", "The picture…", this::exportPicture),
                    Controls.item("export-network", "The network, for Gephi…", this::export))));
    network.component().setBorder(TextStyle.border(1, 1, 1, 1));
    view.add(network.component(), "grow, push, width 0:0:, height 0:0:");
    view.add(side, "grow, wrap");
    // Two lines high, so that the picture stays still while the pointer changes the words.
    view.add(hint, "split 2, growx, width 0:0:, hmin 36");
    view.add(Controls.quiet("fit", "Fit", network::fit), "growx 0");
    view.add(status, WrappedText.WIDE);
  }

  private void hint(String hovered) {
    String colours =
        byCommunity
            ? "Colours mark the six largest communities."
            : scene != null && !scene.state().strategies().isEmpty()
                ? "Colours mark the strategies."
                : "Blue cooperates and orange defects.";
    String omitted = scene == null ? "" : scene.omissions();
    hint.show(
        !hovered.isEmpty()
            ? hovered
            : colours
                + " "
                + (omitted.isEmpty()
                    ? "Heavier links carry more trust. Scroll to zoom, drag to pan."
                    : omitted),
        TextStyle.MUTED);
  }

  private void restart() {
    requests.clear();
    curves.forEach(curve -> curve.restart(curve.measure()));
    closePlayer();
    showFrame(() -> new RunPlayer(watched.model(), watched.settings(), watched.seed()));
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
    if (run != null && !stepping.busy() && !requests.isEmpty()) {
      UnaryOperator<RunPlayer> action = requests.remove();
      showFrame(() -> action.apply(run));
    }
  }

  private void showFrame(Supplier<RunPlayer> action) {
    List<Measure> shown = curves.stream().map(LiveCurve::measure).toList();
    stepping.start(
        () -> {
          RunPlayer run = action.get();
          return Map.entry(run, run.frame(shown, List.copyOf(watched.stored().keySet())));
        },
        seen -> {
          player = seen.getKey();
          onFrame(seen.getValue());
          runNextRequest();
        });
  }

  private void onFrame(RunPlayer.Frame now) {
    frame = now;
    curves.forEach(curve -> curve.add(now));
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
    if (now.state().isEmpty()) {
      hint.show("This model has no network to draw.", TextStyle.MUTED);
    }
    arrange(25);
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

  private void exportPicture() {
    RunPlayer.Frame now = frame;
    if (now != null) {
      network
          .figure(
              "The network at step " + Numbers.count(now.step()),
              watched.describe().strip() + (now.shocked() ? " It was shocked by hand." : ""))
          .ifPresent(
              figure ->
                  new FigureExport(context)
                      .save(figure, watched.plan().design().name() + "-step-" + now.step()));
    }
  }

  private void export() {
    Optional.ofNullable(frame)
        .flatMap(RunPlayer.Frame::state)
        .ifPresent(
            state ->
                context
                    .dialogs
                    .save(
                        "Export the network",
                        watched.plan().design().name() + "-network",
                        "GraphML",
                        "graphml")
                    .ifPresent(
                        file -> context.writeStream(file, out -> GraphMlWriter.write(state, out))));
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
    return watched.model().hasNetwork() ? Map.of(Command.EXPORT, this::exportPicture) : Map.of();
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
