package org.dovecote.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.TableWriter;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;
import org.dovecote.table.TableFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Write one of a study's tables to a .csv or .xlsx file, or with --out - to standard"
            + " output.")
final class ExportCommand extends Subcommand {
  private static final String BEHAVIORSPACE = "behaviorspace";
  private static final List<String> FORMATS =
      Stream.concat(Arrays.stream(TableFormat.values()).map(Names::of), Stream.of(BEHAVIORSPACE))
          .toList();

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "runs (the default), summary, series, degrees, lists or best.")
  private String tableName = "runs";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "csv, decimal-comma (CSV for such an Excel), xlsx or behaviorspace. By default the file's"
              + " ending decides.")
  private @Nullable String formatName;

  @Mixin private OutputOptions out;

  @Override
  public void run() {
    StudyTable which = Names.find("table", tableName, StudyTable.values());
    boolean forNetLogo =
        formatName != null
            && Names.find("format", formatName, FORMATS, name -> name).equals(BEHAVIORSPACE);
    if (forNetLogo && which != StudyTable.RUNS && which != StudyTable.SERIES) {
      throw new InputException(
          "BehaviorSpace's table has a row for each run or step; choose --table runs or --table"
              + " series.");
    }
    TableFormat format = format(forNetLogo ? "csv" : formatName);
    Study study = Study.open(file);
    Table table = which.of(study);
    out.write(
        terminal(),
        file,
        stream -> {
          if (forNetLogo) {
            TableWriter.write(study, which == StudyTable.SERIES, stream);
          } else if (format.write(table, stream, terminal()::notice) > TableFormat.EXCEL_ROWS) {
            terminal()
                .notice(
                    "The table is longer than the "
                        + Numbers.count(TableFormat.EXCEL_ROWS)
                        + " rows that Excel shows; for Excel, export the summary.");
          }
        });
    NoticeText.ofNumbers(study.notices().lasting()).forEach(terminal()::notice);
    if (!study.status().finished()) {
      terminal().notice("The study is not finished, so the table holds only the runs so far.");
    }
  }

  private TableFormat format(@Nullable String name) {
    String ending = FileChecks.ending(out.path());
    TableFormat format =
        name != null
            ? Names.find("format", name, TableFormat.values())
            : ending.equals("xlsx") ? TableFormat.XLSX : TableFormat.CSV;
    if (!out.isStandardOutput() && !ending.equals(format.ending())) {
      throw new InputException(
          "The table cannot be saved as "
              + InputException.quote(FileChecks.name(out.path()))
              + "; end the name with ."
              + (name == null ? "csv or .xlsx" : format.ending())
              + ".");
    }
    return format;
  }
}
