package org.dovecote.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a YAML file. Scalars stay the text that was written, so decimals are exact and YAML's
 * guesses (010 as eight, "no" as false) never apply. Tags build no objects and aliases are refused.
 */
record YamlNode(
    int line,
    @Nullable String scalar,
    @Nullable List<YamlNode> items,
    @Nullable Map<String, YamlNode> entries) {
  private static final int MAX_DEPTH = 10;

  static YamlNode parse(String text) {
    String spaced =
        Pattern.compile("(?m)^[ \\t]+")
            .matcher(text.replace('\u00a0', ' '))
            .replaceAll(indent -> indent.group().replace("\t", "    "))
            .replace('\t', ' ');
    try (YAMLParser parser = new YAMLFactory().createParser(spaced)) {
      if (parser.nextToken() == null) {
        throw new InputException("It is empty; choose a design that Dovecote saved.");
      }
      YamlNode root = read(parser, 0);
      if (parser.nextToken() != null && !parser.getText().isEmpty()) {
        throw new InputException(
            "It holds more than one YAML document; keep one design in each file.");
      }
      return root;
    } catch (IOException e) {
      JsonLocation place =
          e instanceof JsonProcessingException failure ? failure.getLocation() : null;
      throw new InputException(
          "It is not valid YAML"
              + (place == null ? "" : " near line " + place.getLineNr())
              + "; check the indentation, colons and brackets there.",
          e);
    }
  }

  private static YamlNode read(YAMLParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (depth > MAX_DEPTH || parser.isCurrentAlias()) {
      throw new InputException(
          "Line "
              + line
              + (depth > MAX_DEPTH
                  ? " is nested more than " + MAX_DEPTH + " deep"
                  : " uses a YAML alias")
              + "; write the values out plainly.");
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<YamlNode> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser, depth + 1));
      }
      return new YamlNode(line, null, items, null);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, YamlNode> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        if (entries.put(key, read(parser, depth + 1)) != null) {
          throw twice(key);
        }
      }
      return new YamlNode(line, null, null, entries);
    }
    return new YamlNode(
        line, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText(), null, null);
  }

  static InputException twice(String key) {
    return new InputException(InputException.quote(key) + " is given twice; remove one.");
  }

  static String write(Object tree) {
    try {
      return YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
          .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
          .enable(com.fasterxml.jackson.core.StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build()
          .writeValueAsString(tree);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  String text() {
    if (scalar == null) {
      throw new InputException(
          "Line "
              + line
              + " should hold a single value; remove the brackets or the indented lines.");
    }
    return scalar;
  }

  /** The items of a list; a single value counts as a list of one. */
  List<YamlNode> list() {
    return items != null ? items : "".equals(scalar) ? List.of() : List.of(this);
  }

  List<String> texts() {
    return list().stream().map(YamlNode::text).toList();
  }

  Map<String, YamlNode> map() {
    if (entries == null && !"".equals(scalar)) {
      throw new InputException(
          "Line "
              + line
              + " should hold entries written as \"name: value\"; check that this is a Dovecote"
              + " design.");
    }
    return entries == null ? Map.of() : entries;
  }

  /** The entries by their proper names, refusing any that is not allowed. */
  Map<String, YamlNode> map(List<String> allowed) {
    Map<String, YamlNode> known = new LinkedHashMap<>();
    map()
        .forEach(
            (key, node) -> {
              if (known.put(Names.find("entry", key, allowed, name -> name), node) != null) {
                throw twice(key);
              }
            });
    return known;
  }

  /** An entry that must be there. */
  String required(String key) {
    return Names.lookUp(key, map().entrySet(), Map.Entry::getKey)
        .map(entry -> entry.getValue().text())
        .orElseThrow(
            () ->
                new InputException(
                    "The entry at line " + line + " lacks \"" + key + "\"; add it."));
  }
}
