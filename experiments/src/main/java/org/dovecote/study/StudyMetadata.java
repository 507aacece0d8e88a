package org.dovecote.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.yaml.ChartsYaml;

/** What a study keeps beside its design and runs. It may be changed while a sweep writes runs. */
public record StudyMetadata(Path file) implements Metadata {
  @Override
  public List<ChartSpec> charts() {
    return ChartsYaml.read(read("charts"));
  }

  @Override
  public void saveCharts(List<ChartSpec> charts) {
    write("charts", ChartsYaml.write(charts));
  }

  @Override
  public void rename(String name) {
    write("name", Value.word(name.strip()).toString());
  }

  /** What its owner has written about it. */
  @Override
  public String notes() {
    return read("notes");
  }

  @Override
  public void saveNotes(String notes) {
    write("notes", notes.strip());
  }

  /** What comparisons know it by wherever it is moved, or empty if none has asked. */
  public String id() {
    return read("id");
  }

  public void saveId(String id) {
    write("id", id);
  }

  /** Which part of its design's runs the file is for, or empty for all of them. */
  public String shard() {
    return read("shard");
  }

  /** A hash of the files that it was imported from, or empty. */
  public String origin() {
    return read("origin");
  }

  /** The roles that the columns had when it was imported, or empty. */
  public String importRoles() {
    return read("roles");
  }

  /** What is added to the numbers that new runs are told, so that none is told an older run's. */
  public long numbersTaken() {
    return Numbers.parse(read("numbers_taken")).map(BigDecimal::longValue).orElse(0L);
  }

  /** By name, the hash that each of the model's data files had when runs were last added. */
  public Map<String, String> dataFiles() {
    return Database.with(
            file,
            database ->
                database.query(
                    "SELECT substr(name, 6), value FROM facts WHERE name GLOB 'data *'",
                    row -> Map.entry(row.getString(1), row.getString(2))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  Optional<byte[]> picture(String combination, int repetition) {
    try {
      return Optional.of(read(pictureName(combination, repetition)))
          .filter(text -> !text.isEmpty())
          .map(Base64.getDecoder()::decode);
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Among the facts, where a study of any format has room for it, even while it runs. */
  public void savePicture(String combination, int repetition, byte[] png) {
    write(pictureName(combination, repetition), Base64.getEncoder().encodeToString(png));
  }

  private static String pictureName(String combination, int repetition) {
    return "picture " + repetition + " " + combination;
  }

  private String read(String name) {
    return Database.with(file, database -> database.property(name));
  }

  /** When its last run was saved; for a study that is not finished, when its file last changed. */
  public Instant date() {
    return Database.with(file, this::date);
  }

  private Instant date(Database database) throws SQLException {
    try {
      return Instant.parse(
          database.property("finished").isEmpty() ? "" : database.property("finished_at"));
    } catch (DateTimeParseException notRecorded) {
      return Instant.ofEpochMilli(file.toFile().lastModified());
    }
  }

  private void write(String name, String value) {
    Database.with(
        file,
        database ->
            database.transaction(
                db -> {
                  // An import, or a study of an earlier format, has only the file's date, which
                  // this changes.
                  db.setProperty("finished_at", date(db).toString());
                  return db.setProperty(name, value);
                }));
  }
}
