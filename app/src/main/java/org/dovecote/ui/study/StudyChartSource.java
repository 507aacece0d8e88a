package org.dovecote.ui.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.sensitivity.SensitivityChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Region;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.plan.CloserLook;
import org.dovecote.plan.Plan;
import org.dovecote.replay.GalleryPictures;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.ProgressPage;
import org.dovecote.ui.widgets.BackgroundTask;

/**
 * An open study behind a chart: its runs can be listed, and more can be added where they matter.
 */
final class StudyChartSource implements ChartSource {
  /** How many halvings the first sharpening of a map asks for; a single one shows little. */
  private static final int FIRST_HALVINGS = 2;

  private static final int REPETITIONS_FOR_CHANCE = 3;

  private final AppContext context;
  private final StudySession session;
  private final BackgroundTask task;

  StudyChartSource(AppContext context, StudySession session) {
    this.context = context;
    this.session = session;
    task = context.newTask();
  }

  @Override
  public Results results() {
    return session.study();
  }

  @Override
  public Optional<String> waitingMessage() {
    return session.progress().saved() > 0
        ? Optional.empty()
        : Optional.of(
            session.running() || session.overview().beingRun()
                ? "The chart will appear as soon as the first run has finished."
                : "No run has finished yet. Press Resume, and the chart will fill in.");
  }

  @Override
  public boolean listsRuns() {
    return true;
  }

  @Override
  public void listRuns(Figure.Hit hit, ResolvedChart chart) {
    RunPicker.open(context, task, session.study(), hit, chart);
  }

  @Override
  public List<Tool> tools() {
    if (session.study().info().model().isEmpty() || session.overview().shard().count() > 1) {
      return List.of();
    }
    return Stream.concat(
            new SearchTools(context, session, task).all().stream(), ofAnyStudy().stream())
        .toList();
  }

  private List<Tool> ofAnyStudy() {
    return List.of(
        new Tool(
            "make-pictures",
            "Make the pictures",
            "Play these runs again, and keep a picture of each in the study",
            chart -> chart.spec().kind() == ChartKind.GALLERY,
            this::makePictures),
        new Tool(
            "sharpen",
            "Sharpen",
            "Add runs only where this chart changes, at finer steps. Each press at least doubles"
                + " the runs there",
            chart ->
                !sharpenedAlong(chart).isEmpty()
                    && !method(chart).scattered()
                    && method(chart).search().isEmpty()
                    && nextHalvings(chart) <= Sharpening.MAX_HALVINGS,
            this::sharpen),
        new Tool(
            "explore",
            "Explore this region…",
            "Run a finer grid over the enlarged region, as a new study",
            chart ->
                isNumericMap(chart)
                    && chart.options().contains(ChartOption.REGION)
                    && chart.spec().get(ChartOption.REGION).isPresent(),
            chart -> session.withModel(() -> explore(chart))),
        new Tool(
            "add-repetitions",
            "Add repetitions",
            "Run each point "
                + REPETITIONS_FOR_CHANCE
                + " times, so that chance can be told apart from interactions",
            chart -> isASobolStudy(chart) && chart.results().info().repetitions() == 1,
            chart ->
                session.extend(
                    design -> design.edit().repetitions("" + REPETITIONS_FOR_CHANCE).build())),
        new Tool(
            "larger-sample",
            "Use a larger sample",
            "Add runs until the sample is four times as large, which halves the intervals",
            chart ->
                isASobolStudy(chart)
                    && chart.results().info().repetitions() > 1
                    && requireNonNull(method(chart).sampling()).size() < Sampling.MAX_SIZE,
            chart ->
                session.extend(
                    design ->
                        design
                            .edit()
                            .sampling(requireNonNull(method(chart).sampling()).larger())
                            .build())));
  }

  private void makePictures(ResolvedChart gallery) {
    Study study = session.study();
    session.withModel(
        () ->
            ProgressPage.run(
                context,
                "Making the pictures",
                progress -> {
                  GalleryPictures.make(study, gallery, context::models, progress);
                  return true;
                },
                made -> session.picturesMade()));
  }

  private static boolean isASobolStudy(ResolvedChart chart) {
    return chart.spec().kind() == ChartKind.SENSITIVITY
        && SensitivityChart.isItsPurpose(chart.results());
  }

  private static StudyInfo.Method method(ResolvedChart chart) {
    return chart.results().info().method();
  }

  private static List<StudySetting> axes(ResolvedChart chart) {
    return Stream.of(ChartOption.X, ChartOption.Y)
        .flatMap(role -> chart.role(role).stream())
        .toList();
  }

  private static boolean isNumericMap(ResolvedChart chart) {
    return axes(chart).stream().filter(axis -> axis.parameter().numeric()).count() == 2;
  }

  /** The ids of the settings whose steps Sharpen would halve; none if the chart has no such. */
  private static List<String> sharpenedAlong(ResolvedChart chart) {
    List<StudySetting> along =
        switch (chart.spec().kind()) {
          case CONTOUR -> axes(chart);
          case PHASE -> chart.results().info().canSharpenPhases() ? axes(chart) : List.of();
          case LINE, THRESHOLD -> chart.role(ChartOption.X).stream().toList();
          default -> List.of();
        };
    return along.stream().allMatch(axis -> axis.parameter().numeric())
        ? along.stream().map(StudySetting::id).toList()
        : List.of();
  }

  private static int nextHalvings(ResolvedChart chart) {
    return method(chart).roundRule() instanceof Sharpening last
            && last.measure().equals(followed(chart))
            && Set.copyOf(sharpenedAlong(chart)).equals(Set.copyOf(last.axes()))
        ? last.halvings() + 1
        : FIRST_HALVINGS;
  }

  private static String followed(ResolvedChart chart) {
    return chart.spec().kind() == ChartKind.PHASE ? Sharpening.PHASES : chart.measure().id();
  }

  private void sharpen(ResolvedChart chart) {
    Sharpening next = new Sharpening(followed(chart), nextHalvings(chart), sharpenedAlong(chart));
    context.navigator.announce(
        "Sharpening to steps "
            + (1 << next.halvings())
            + " times as fine, only where "
            + (chart.spec().kind() == ChartKind.PHASE
                ? "survival with a share above " + Numbers.exact(Sharpening.SURVIVAL)
                : Names.inSentence(chart.measure().label()))
            + (chart.results().info().repetitions() == 1
                ? " changes. With one run at each point, chance counts as change too; add"
                    + " repetitions in the Study menu."
                : " changes by more than chance explains. More repetitions let it follow fainter"
                    + " changes."));
    session.extend(design -> design.edit().roundRule(next).build());
  }

  private void explore(ResolvedChart chart) {
    Study study = session.study();
    task.start(
        () -> new Plan(closerLook(study.design(context.models()), chart)),
        plan -> CloserStudy.offer(context, "Explore this region", study, plan));
  }

  /** A design with a finer grid over the chart's region. Held settings keep their shown values. */
  private static Design closerLook(Design design, ResolvedChart chart) {
    Region region = chart.spec().get(ChartOption.REGION).orElseThrow();
    DesignBuilder closer =
        design.edit().name(design.name() + ", closer").roundRule(null).sampling(null);
    ChartSpec map =
        new ChartSpec(chart.spec().kind(), chart.spec().options(), Map.of(), List.of())
            .without(ChartOption.REGION)
            .without(ChartOption.CAPTION);
    for (ChartOption<String> role : List.of(ChartOption.X, ChartOption.Y)) {
      StudySetting axis =
          chart.results().info().setting(chart.role(role).orElseThrow().id()).orElseThrow();
      Region.Span span = role == ChartOption.X ? region.x() : region.y();
      closer.set(
          axis.id(),
          CloserLook.range(
              axis.parameter(),
              axis.onGrid().values(),
              axis.added().stream().filter(span::contains).count(),
              span));
      map = map.with(role, axis.id());
    }
    chart
        .heldSettings()
        .forEach(held -> closer.set(held.setting().id(), ValueSet.of(held.value())));
    return closer.charts(List.of(map)).build();
  }
}
