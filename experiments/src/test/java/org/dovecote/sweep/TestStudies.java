package org.dovecote.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.model.Model;
import org.dovecote.model.Settings;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;
import org.dovecote.table.TableFormat;
import org.dovecote.yaml.DesignReader;

/** Short ways to make designs and studies in tests. */
public final class TestStudies {
  public static final ModelRegistry MODELS = ModelRegistry.bundled();

  private TestStudies() {}

  public static Design design(String yaml) {
    return DesignReader.parse(yaml, "test", MODELS);
  }

  /** Four combinations of forty agents, three times each. */
  public static Design small() {
    return design(
        "{settings: {T: [1.2, 1.8], q: [0.2, 0.8], agents: 40, degree: 4, max_steps: 60},"
            + " repetitions: 3}");
  }

  public static Study run(Design design, Path file) {
    return run(design, file, 2, Shard.WHOLE);
  }

  public static Study run(Design design, Path file, int threads, Shard shard) {
    Plan plan = new Plan(design);
    try (StudyWriter writer = StudyWriter.create(file, plan)) {
      if (shard.count() > 1) {
        writer.markShard(shard.text());
      }
      assertThat(new Sweep(writer, plan, threads, shard).run(progress -> {})).isTrue();
      return writer.study();
    }
  }

  public static String csv(Study study, StudyTable table) {
    return new String(bytes(table.of(study), TableFormat.CSV), UTF_8);
  }

  public static byte[] bytes(Table table, TableFormat format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      format.write(table, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static List<String> column(Study study, StudyTable table, String name) {
    return CsvReader.builder().ofNamedCsvRecord(csv(study, table)).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  /** Every table of a study, as one text. */
  public static String tables(Study study) {
    return Arrays.stream(StudyTable.values())
        .filter(table -> table.existsIn(study))
        .map(table -> csv(study, table))
        .collect(joining());
  }

  /** The same, with only the columns that the first two releases wrote, which keep their places. */
  public static String releasedTables(Study study) {
    return Arrays.stream(StudyTable.values())
        .filter(table -> table.existsIn(study))
        .map(table -> table == StudyTable.SUMMARY ? releasedSummary(study) : csv(study, table))
        .collect(joining());
  }

  private static String releasedSummary(Study study) {
    String added = "(,[^,\\n]*){" + (3 * study.info().shownMeasures().size() + 1) + "}\\n";
    return csv(study, StudyTable.SUMMARY).replaceAll(added, "\n");
  }

  /** A model with settings x, y and z whose one measure is a function of them and of the seed. */
  public static FormulaModel formula(boolean share, ToDoubleBiFunction<Settings, Long> result) {
    return new FormulaModel(
        Stream.of("x", "y", "z").map(id -> FormulaModel.number(id, 0)).toList(), 1, share, result);
  }

  /** Goes on with a study as the resume command does, and returns how many runs that took. */
  public static long resume(Path file, Model model, UnaryOperator<DesignBuilder> change) {
    ModelRegistry models = new ModelRegistry(List.of(model), List.of());
    try (StudyWriter writer = StudyWriter.open(file)) {
      Design design = writer.study().design(models);
      Design changed = NetworkFile.attach(change.apply(design.edit()).build(), NetworkFile::read);
      Plan plan =
          changed.equals(design) ? writer.plan(models, false) : writer.extend(new Plan(changed));
      Sweep sweep = new Sweep(writer, plan, 2, Shard.of(writer.study()));
      assertThat(sweep.run(progress -> {})).isTrue();
      return sweep.computedRuns();
    }
  }
}
