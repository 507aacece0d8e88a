package org.dovecote.results;

import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.behaviorspace.TableWriter;
import org.dovecote.chart.Charts;
import org.dovecote.design.ChartSpec;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Dialogs;
import org.dovecote.figure.Figure;
import org.dovecote.figure.FigureFormat;
import org.dovecote.figure.Paper;
import org.dovecote.figure.Print;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.UserFolders;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.report.Report;
import org.dovecote.study.Study;
import org.dovecote.table.StudyTable;
import org.dovecote.table.TableFormat;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Text;

/** Takes a study's charts and numbers out of the window. */
record Exports(Desk desk, Session session) {
  private static final List<TableFormat> TABLE_FORMATS =
      List.of(TableFormat.XLSX, TableFormat.CSV, TableFormat.DECIMAL_COMMA);

  private String fileName(String part) {
    return session.study().info().name() + "-" + part;
  }

  void chart(Figure figure, String name) {
    PaperForm form = new PaperForm(desk, figure);
    desk.dialogs
        .form("Export the chart", form.view(), "Save…", form::paper)
        .ifPresent(
            paper -> {
              form.remember();
              FigureFormat format = form.format();
              desk.dialogs
                  .save(
                      "Export the chart",
                      fileName(name),
                      format.label(),
                      format.ending(),
                      Stream.of(FigureFormat.values()).map(FigureFormat::ending).toList())
                  .ifPresent(
                      file ->
                          desk.write(
                              file,
                              () ->
                                  AtomicFile.write(
                                      file,
                                      out -> FigureFormat.of(file).write(figure, paper, out))));
            });
  }

  void copy(Figure figure) {
    desk.job()
        .start(
            () -> new Print(figure, Paper.Preset.PAGE.paper()).image(),
            image -> {
              Toolkit.getDefaultToolkit()
                  .getSystemClipboard()
                  .setContents(new ImageSelection(image), null);
              desk.navigator.announce("Copied the chart; paste it into your document.");
            });
  }

  private record ImageSelection(Image image) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return DataFlavor.imageFlavor.equals(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
      if (!isDataFlavorSupported(flavor)) {
        throw new UnsupportedFlavorException(flavor);
      }
      return image;
    }
  }

  /** Every chart, each picture with its numbers beside it, and the summary. */
  void all(Figure sample, List<ChartSpec> charts) {
    PaperForm form = new PaperForm(desk, sample);
    desk.dialogs
        .form("Export all charts", form.view(), "Choose a folder…", form::paper)
        .ifPresent(
            paper ->
                desk.dialogs
                    .folder("Export all charts into a folder")
                    .ifPresent(
                        folder -> {
                          Study study = session.study();
                          Map<Path, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
                          for (int index = 0; index < charts.size(); index++) {
                            ChartSpec spec = charts.get(index);
                            String stem =
                                FileChecks.safeName(fileName(index + 1 + "-" + spec.name()));
                            for (FigureFormat format :
                                form.format().isPicture()
                                    ? List.of(form.format(), FigureFormat.CSV)
                                    : List.of(form.format())) {
                              files.put(
                                  folder.resolve(stem + "." + format.ending()),
                                  out -> format.write(Charts.figure(study, spec), paper, out));
                            }
                          }
                          files.put(
                              folder.resolve(FileChecks.safeName(fileName("summary")) + ".csv"),
                              out -> TableFormat.CSV.write(StudyTable.SUMMARY.of(study), out));
                          if (desk.dialogs.mayReplace(List.copyOf(files.keySet()))) {
                            desk.write(
                                folder,
                                () -> {
                                  UserFolders.create(folder);
                                  files.forEach(AtomicFile::write);
                                });
                          }
                        }));
  }

  void table(StudyTable fallback) {
    Choice<StudyTable> table =
        new Choice<>(
            "export.table",
            "Table",
            session.overview().tables(),
            fallback,
            StudyTable::label,
            picked -> {});
    Choice<TableFormat> format =
        new Choice<>(
            "export.format",
            "Format",
            TABLE_FORMATS,
            Names.lookUp(desk.memory.get("export.table", ""), TABLE_FORMATS, Names::of)
                .orElse(TableFormat.XLSX),
            TableFormat::label,
            picked -> desk.memory.set("export.table", Names.of(picked)));
    JPanel form = Controls.panel("insets 0, wrap 2", "[][320!, fill]");
    form.add(new Text("Table").naming(table));
    form.add(table);
    form.add(new Text("Format").naming(format));
    form.add(format);
    if (desk.dialogs.ask("Export the numbers", form, "Save…") == 0) {
      Study study = session.study();
      StudyTable which = table.picked();
      desk.job()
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
        desk.dialogs.ask(
            "Too long for Excel",
            Dialogs.prose(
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
    desk.dialogs
        .save(
            "Export the numbers",
            fileName(Names.of(which)),
            format.label(),
            format.ending(),
            TABLE_FORMATS.stream().map(TableFormat::ending).toList())
        .ifPresent(
            file ->
                desk.write(
                    file,
                    () ->
                        AtomicFile.write(
                            file, out -> formatOf(file, format).write(which.of(study), out))));
  }

  /** The file's ending decides, and the pick settles which kind of CSV. */
  private static TableFormat formatOf(Path file, TableFormat picked) {
    return Stream.concat(Stream.of(picked), TABLE_FORMATS.stream())
        .filter(format -> format.ending().equals(FileChecks.ending(file)))
        .findFirst()
        .orElse(picked);
  }

  void forNetLogo() {
    Study study = session.study();
    desk.dialogs
        .save("Export as a BehaviorSpace table", fileName("table"), "CSV", "csv")
        .ifPresent(
            file ->
                desk.write(
                    file,
                    () ->
                        AtomicFile.write(
                            file,
                            out ->
                                TableWriter.write(study, StudyTable.SERIES.existsIn(study), out))));
  }

  void report(List<ChartSpec> charts) {
    Study study = session.study();
    desk.dialogs
        .save("Save a report", fileName("report"), "Web page", "html")
        .ifPresent(file -> desk.write(file, () -> Report.write(study, charts, file)));
  }

  void study() {
    desk.dialogs
        .save("Save the study as", session.study().info().name(), "Dovecote study", Study.ENDING)
        .ifPresent(session::saveAs);
  }
}
