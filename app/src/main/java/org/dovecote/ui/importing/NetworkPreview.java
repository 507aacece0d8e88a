package org.dovecote.ui.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.formats.network.NetworkShape;
import org.dovecote.formats.network.ReadingChoice;
import org.dovecote.formats.network.TableReading;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.platform.UserFolders;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** What a network file holds and how it was read, shown before it is used. */
public final class NetworkPreview {
  private final AppContext context;
  private final Path file;
  private final JPanel view = Controls.panel("insets 0, wrap 1", "[600!, fill]");
  private final JPanel ends = Controls.panel("insets 0", "");
  private final WrappedText words = new WrappedText("", TextStyle.TEXT);
  private final FigureView chart;
  private final BackgroundTask reading;
  private Optional<NetworkFile> network = Optional.empty();
  private ReadingChoice choice = ReadingChoice.AUTOMATIC;
  private final JCheckBox negative =
      Controls.check(
          "network.negative",
          "Keep negative ties as links",
          false,
          on -> reread(new ReadingChoice(choice.shape(), choice.ends(), on)));
  private String problem = "";

  private NetworkPreview(AppContext context, Path file, Optional<TableReading> table) {
    this.context = context;
    this.file = file;
    reading = new BackgroundTask(this::refused);
    chart = new FigureView("degrees", context.newTask(), 1.35);
    words.setName("network.summary");
    table.ifPresent(this::addChoices);
    ScrollableColumn text = new ScrollableColumn("insets 0, fillx", "[grow, fill]");
    text.add(words, WrappedText.WIDE);
    negative.setVisible(false);
    view.add(negative, "growx 0, hidemode 3");
    view.add(text.scrolling(), "height 88!, gaptop 4");
    view.add(chart.component(), "height 170!, hidemode 0");
  }

  public static void choose(AppContext context, Consumer<Path> accepted) {
    context
        .dialogs
        .open(
            "Choose a network",
            "Networks",
            Stream.concat(NetworkFile.ENDINGS.stream(), RowReader.ENDINGS.stream())
                .toArray(String[]::new))
        .ifPresent(file -> show(context, file, accepted));
  }

  /** A table that is refused is shown too, as another shape or other columns may fit it. */
  public static void show(AppContext context, Path file, Consumer<Path> accepted) {
    context.navigator.announce("Reading " + FileChecks.name(file) + "…");
    context
        .newTask()
        .start(
            () -> NetworkSummary.of(NetworkFile.read(file)),
            summary -> {
              NetworkPreview preview = new NetworkPreview(context, file, summary.file().table());
              preview.display(summary);
              preview.ask(accepted);
            },
            failure ->
                context
                    .newTask()
                    .start(
                        () -> NetworkFile.peek(file),
                        table -> {
                          if (table.isEmpty()) {
                            context.navigator.announce("");
                            context.showError(failure);
                          } else {
                            NetworkPreview preview = new NetworkPreview(context, file, table);
                            preview.refused(failure);
                            preview.ask(accepted);
                          }
                        }));
  }

  private void addChoices(TableReading table) {
    int[] picked = {table.source(), table.target()};
    AtomicReference<NetworkShape> shape = new AtomicReference<>(table.shape());
    Runnable changed = () -> reread(requireNonNull(shape.get()), picked);
    DropDown<NetworkShape> shapes =
        new DropDown<>(
            "network.shape",
            "Shape",
            List.of(NetworkShape.values()),
            table.shape(),
            NetworkShape::label,
            next -> {
              shape.set(next);
              changed.run();
            });
    for (int end : List.of(0, 1)) {
      ends.add(new PlainLabel(end == 0 ? "from" : "to"));
      ends.add(
          new DropDown<>(
              end == 0 ? "network.from" : "network.to",
              end == 0 ? "The column of one end" : "The column of the other end",
              IntStream.range(0, table.columns().size()).boxed().toList(),
              picked[end],
              table.columns()::get,
              column -> {
                picked[end] = column;
                changed.run();
              }),
          "width 120!");
    }
    ends.setVisible(table.shape().hasEnds());
    JPanel rows = Controls.panel("insets 6, gap 14 0", "");
    for (int row = 0; row < table.firstRows().size(); row++) {
      List<String> cells = table.firstRows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        rows.add(
            PlainLabel.ofUser(cells.get(column), TextStyle.MUTED),
            "cell " + column + " " + row + ", wmax 160");
      }
    }
    view.add(new JScrollPane(rows), "height 110!");
    view.add(new PlainLabel("Read as").naming(shapes), "split 3, growx 0");
    view.add(shapes, "growx 0");
    view.add(ends, "hidemode 0");
  }

  private void reread(NetworkShape shape, int[] columns) {
    ReadingChoice wanted =
        new ReadingChoice(
            Optional.of(shape),
            shape.hasEnds()
                ? IntStream.of(columns).mapToObj(column -> Integer.toString(column + 1)).toList()
                : List.of(),
            choice.keepsNegative());
    ends.setVisible(shape.hasEnds());
    reread(wanted);
  }

  private void reread(ReadingChoice wanted) {
    choice = wanted;
    network = Optional.empty();
    problem = "The file is still being read; try again in a moment.";
    words.show("Reading…", TextStyle.MUTED);
    reading.start(() -> NetworkSummary.of(NetworkFile.read(file, wanted)), this::display);
  }

  private void display(NetworkSummary summary) {
    network = Optional.of(summary.file());
    negative.setVisible(summary.file().hasNegativeTies());
    words.show(summary.words(), TextStyle.TEXT);
    chart.show(summary.degrees());
    chart.component().setVisible(true);
  }

  private void refused(Throwable failure) {
    problem = context.describeError(failure);
    words.show(problem, TextStyle.ERROR);
    chart.component().setVisible(false);
  }

  private void ask(Consumer<Path> accepted) {
    context.navigator.announce("");
    Optional<NetworkFile> chosen =
        context.dialogs.form(
            FileChecks.name(file),
            view,
            "Use this network",
            () -> network.orElseThrow(() -> new InputException(problem)));
    reading.cancel();
    chosen.ifPresent(
        read -> {
          if (choice.equals(ReadingChoice.AUTOMATIC)) {
            accepted.accept(file.toAbsolutePath());
          } else {
            context.newTask().start(() -> keep(read), accepted);
          }
        });
  }

  /**
   * Saves a copy in Pajek's format. A design stores only a file's path, not the shape and columns
   * that the user chose for reading it.
   */
  private Path keep(NetworkFile read) {
    Path copy =
        UserFolders.create(
                context.folders.data().resolve("networks").resolve(UUID.randomUUID().toString()))
            .resolve(FileChecks.stem(file) + ".net");
    read.save(copy);
    return copy.toAbsolutePath();
  }
}
