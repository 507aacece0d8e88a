package org.dovecote.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSetParser;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.ModelProvider;
import org.dovecote.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Loads the models in one jar, each jar with its own class loader, and checks their descriptions.
 */
record PluginJar(List<Model> models, List<ModelProvider> providers) {
  private static final Pattern ID = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  static PluginJar load(Path jar, List<Model> known) {
    URLClassLoader loader = null;
    try {
      loader =
          new URLClassLoader(
              new URL[] {jar.toFile().toURI().toURL()}, Model.class.getClassLoader());
      return contents(loader, known);
    } catch (Exception | ServiceConfigurationError | LinkageError | AssertionError e) {
      close(loader, e);
      throw new InputException(
          "The plug-in "
              + FileChecks.name(jar)
              + " was skipped ("
              + reason(e)
              + "); remove it or ask its author for a corrected one.",
          e);
    }
  }

  private static <T> List<T> offered(Class<T> type, ClassLoader loader) {
    return ServiceLoader.load(type, loader).stream()
        .filter(provider -> loader.equals(provider.type().getClassLoader()))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private static PluginJar contents(ClassLoader loader, List<Model> known) {
    List<Model> models = offered(Model.class, loader);
    List<ModelProvider> providers = offered(ModelProvider.class, loader);
    require(!models.isEmpty() || !providers.isEmpty(), "it is not a jar that offers a model");
    Set<String> ids =
        known.stream()
            .map(model -> Names.normalize(model.id()))
            .collect(Collectors.toCollection(HashSet::new));
    for (Model model : models) {
      require(
          ids.add(Names.normalize(model.id())),
          "a model called " + model.id() + " is already installed");
      check(model);
    }
    return new PluginJar(models, providers);
  }

  private static void check(Model model) {
    require(
        !model.id().isBlank() && !model.name().isBlank() && !model.description().isBlank(),
        "its model lacks an id, a name or a description");
    Set<String> columns = new HashSet<>(Design.TABLE_COLUMNS);
    Stream.concat(
            model.parameters().stream().map(Parameter::id),
            model.measures().stream().map(Measure::id))
        .forEach(
            id ->
                require(
                    ID.matcher(id).matches() && columns.add(Names.normalize(id)),
                    "the id " + InputException.quote(id) + " is taken or is not a plain word"));
    List<String> deciders = model.parameters().stream().map(Parameter::id).toList();
    Stream.concat(
            model.parameters().stream().map(Parameter::when),
            model.measures().stream().map(Measure::when))
        .forEach(
            when ->
                require(
                    when.parameter().isEmpty() || deciders.contains(when.parameter()),
                    "it depends on the unknown setting " + when.parameter()));
    model
        .parameters()
        .forEach(
            parameter -> new ValueSetParser(parameter).one(parameter.defaultValue().toString()));
    Design blank = Design.of(model);
    model.presets().forEach(preset -> blank.edit().preset(preset));
  }

  private static void require(boolean fine, String otherwise) {
    if (!fine) {
      throw new InputException(otherwise);
    }
  }

  private static String reason(Throwable failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof UnsupportedClassVersionError) {
      return "it needs a newer Java";
    }
    return Objects.requireNonNullElse(cause.getMessage(), "it failed to start")
        .lines()
        .findFirst()
        .orElse("");
  }

  private static void close(@Nullable URLClassLoader loader, Throwable failure) {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }
}
