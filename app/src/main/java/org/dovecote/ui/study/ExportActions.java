package org.dovecote.ui.study;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.TableWriter;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.library.StudyTitles;
import org.dovecote.platform.UserFolders;
import org.dovecote.report.ReportSubject;
import org.dovecote.study.Study;
import org.dovecote.table.ExcelCsv;
import org.dovecote.table.StudyTable;
import org.dovecote.table.TableFormat;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.export.PageSizeForm;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;

/** Takes a study's charts and numbers out of the window. */
record ExportActions(AppContext context, StudySession session) {
  private static final List<TableFormat> TABLE_FORMATS =
      List.of(TableFormat.XLSX, TableFormat.CSV, TableFormat.DECIMAL_COMMA);

  private String fileName(String part) {
    return StudyTitles.of(session.study()) + "-" + part;
  }

  void chart(Figure figure, String name) {
    new FigureExport(context).save(figure, fileName(name));
  }

  /** Every chart that has anything to show, each picture with its numbers, and the summary. */
  void all(List<ChartSpec> charts) {
    Study study = session.study();
    context.newTask().start(() -> sort(study, charts), this::askForAll);
  }

  /**
   * The charts that can be drawn, by their number in the list; a sentence on each that cannot; and
   * a figure to preview.
   */
  private record ExportableCharts(
      Map<Integer, ChartSpec> drawable, List<String> empty, Figure sample) {}

  private static ExportableCharts sort(Study study, List<ChartSpec> charts) {
    Map<Integer, ChartSpec> drawable = new LinkedHashMap<>();
    List<String> empty = new ArrayList<>();
    Figure sample = null;
    for (int index = 0; index < charts.size(); index++) {
      try {
        Figure figure = Charts.figure(study, charts.get(index));
        sample = Objects.requireNonNullElse(sample, figure);
        drawable.put(index + 1, charts.get(index));
      } catch (InputException e) {
        empty.add("“" + charts.get(index).name() + "” is left out. " + e.getMessage());
      }
    }
    if (sample == null) {
      throw new InputException(
          "No chart has anything to show; let more runs finish, or export the numbers instead.");
    }
    return new ExportableCharts(drawable, empty, sample);
  }

  private void askForAll(ExportableCharts charts) {
    PageSizeForm form = new PageSizeForm(context, charts.sample());
    JPanel content = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    content.add(form.view());
    if (!charts.empty().isEmpty()) {
      content.add(Dialogs.wrappedText(String.join("\n", charts.empty())));
    }
    context
        .dialogs
        .form("Export all charts", content, "Choose a folder…", form::pageSize)
        .ifPresent(
            pageSize ->
                context
                    .dialogs
                    .folder("Export all charts into a folder")
                    .ifPresent(
                        folder -> writeAll(charts.drawable(), form.format(), pageSize, folder)));
  }

  private void writeAll(
      Map<Integer, ChartSpec> charts, FigureFormat picked, PageSize pageSize, Path folder) {
    Study study = session.study();
    Map<Path, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
    charts.forEach(
        (number, spec) -> {
          String stem = FileChecks.safeName(fileName(number + "-" + spec.name()));
          for (FigureFormat format :
              picked.isPicture() ? List.of(picked, FigureFormat.CSV) : List.of(picked)) {
            files.put(
                folder.resolve(stem + "." + format.ending()),
                out -> format.write(Charts.figure(study, spec), pageSize, out));
          }
        });
    files.put(
        folder.resolve(FileChecks.safeName(fileName("summary")) + ".csv"),
        out -> TableFormat.CSV.write(StudyTable.SUMMARY.of(study), out));
    if (context.dialogs.mayReplace(List.copyOf(files.keySet()))) {
      context.write(
          folder,
          () -> {
            UserFolders.create(folder);
            files.forEach(ExcelCsv::write);
          });
    }
  }

  void table(StudyTable fallback) {
    DropDown<StudyTable> table =
        new DropDown<>(
            "export.table",
            "Table",
            session.overview().tables(),
            fallback,
            StudyTable::label,
            picked -> {});
    DropDown<TableFormat> format =
        new DropDown<>(
            "export.format",
            "Format",
            TABLE_FORMATS,
            Names.lookUp(context.preferences.get("export.table", ""), TABLE_FORMATS, Names::of)
                .orElse(TableFormat.XLSX),
            TableFormat::label,
            picked -> context.preferences.set("export.table", Names.of(picked)));
    JPanel form = Controls.panel("insets 0, wrap 2", "[][320!, fill]");
    form.add(new PlainLabel("Table").naming(table));
    form.add(table);
    form.add(new PlainLabel("Format").naming(format));
    form.add(format);
    if (context.dialogs.ask("Export the numbers", form, "Save…") == 0) {
      Study study = session.study();
      StudyTable which = table.picked();
      context
          .newTask()
          .start(
              () -> TableFormat.fitsExcel(which.of(study)),
              fits -> offer(which, format.picked(), fits));
    }
  }

  private void offer(StudyTable which, TableFormat format, boolean fitsExcel) {
    if (fitsExcel) {
      save(which, format);
      return;
    }
    String[] answers =
        which == StudyTable.SUMMARY
            ? new String[] {"Save it all as CSV"}
            : new String[] {"Save it all as CSV", "Save the summary instead"};
    int answer =
        context.dialogs.ask(
            "Too long for Excel",
            Dialogs.wrappedText(
                "This table has more than the "
                    + Numbers.count(TableFormat.EXCEL_ROWS)
                    + " rows that Excel can hold. R and Python can read all of it from a CSV"
                    + " file."),
            answers);
    if (answer >= 0) {
      save(
          answer == 0 ? which : StudyTable.SUMMARY,
          answer == 0 && format == TableFormat.XLSX ? TableFormat.CSV : format);
    }
  }

  private void save(StudyTable which, TableFormat format) {
    Study study = session.study();
    context
        .dialogs
        .save(
            "Export the numbers",
            fileName(Names.of(which)),
            format.label(),
            format.ending(),
            TABLE_FORMATS.stream().map(TableFormat::ending).toList())
        .ifPresent(
            file ->
                context.writeWithNotices(
                    file,
                    notices ->
                        ExcelCsv.write(
                            file,
                            out -> formatOf(file, format).write(which.of(study), out, notices))));
  }

  /** The format that the file's ending implies; if several share it, the one the user picked. */
  private static TableFormat formatOf(Path file, TableFormat picked) {
    return Stream.concat(Stream.of(picked), TABLE_FORMATS.stream())
        .filter(format -> format.ending().equals(FileChecks.ending(file)))
        .findFirst()
        .orElse(picked);
  }

  void forNetLogo() {
    Study study = session.study();
    context
        .dialogs
        .save("Export as a BehaviorSpace table", fileName("table"), "CSV", "csv")
        .ifPresent(
            file ->
                context.writeStream(
                    file, out -> TableWriter.write(study, StudyTable.SERIES.existsIn(study), out)));
  }

  void report(List<ChartSpec> charts) {
    Study study = session.study();
    context
        .newTask()
        .start(
            () -> ReportSubject.of(study),
            subject -> new ReportForm(context, subject, charts).ask());
  }

  void sendCopy() {
    studyFile(
            "Send a copy of the study",
            context.library().owns(session.study().file()) ? "" : ", copy")
        .ifPresent(session::sendCopy);
  }

  void move() {
    studyFile("Move the study", "").ifPresent(session::moveTo);
  }

  /** "Save as" could mean either. */
  void copyOrMove() {
    int answer =
        context.dialogs.ask(
            "Save the study",
            Dialogs.wrappedText(
                "The study is already saved. You can make a copy to hand over, and keep this one"
                    + " where it is; or move it to a folder of your own."),
            "Send a copy…",
            "Move…");
    if (answer == 0) {
      sendCopy();
    } else if (answer == 1) {
      move();
    }
  }

  private Optional<Path> studyFile(String title, String suffix) {
    return context.dialogs.save(
        title, StudyTitles.of(session.study()) + suffix, "Dovecote study", Study.ENDING);
  }

  void model() {
    Study study = session.study();
    context
        .dialogs
        .folder("Save the model into a folder")
        .ifPresent(
            folder ->
                context.write(
                    folder,
                    () ->
                        context.models().files().save(study.storedDesign().modelTexts(), folder)));
  }
}
