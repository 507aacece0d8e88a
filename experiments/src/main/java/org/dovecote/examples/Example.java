package org.dovecote.examples;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import org.dovecote.design.Design;
import org.dovecote.files.BundledResources;
import org.dovecote.input.Names;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.yaml.DesignReader;

/**
 * A bundled design. They are ordinary design files, listed in index.csv.
 *
 * @param group the heading that it stands under
 * @param cpuSeconds how long it took on one core of the machine in docs/performance.md
 */
public record Example(String name, String group, double cpuSeconds) {
  public static List<Example> all() {
    return CsvReader.builder()
        .ofNamedCsvRecord(BundledResources.text(Example.class, "index.csv"))
        .stream()
        .map(
            row ->
                new Example(
                    row.getField("name"),
                    row.getField("group"),
                    Double.parseDouble(row.getField("cpu_seconds"))))
        .toList();
  }

  public static Example named(String typed) {
    return Names.find("design file or example", typed, all(), Example::name);
  }

  public Design design(ModelRegistry models) {
    return DesignReader.parse(BundledResources.text(Example.class, name + ".yaml"), name, models);
  }
}
