package org.dovecote.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.dovecote.results.Notice;

/** The JSON form of the notices that a study stores. Other notices are derived from its runs. */
final class NoticeJson {
  private NoticeJson() {}

  static JsonNode write(Notice notice) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    if (notice instanceof Notice.SettingGained gained) {
      return json.put("kind", "setting_gained")
          .put("label", gained.label())
          .put("default", gained.shownDefault())
          .put("runs", gained.runs());
    }
    if (notice instanceof Notice.MixedRevisions mixed) {
      return json.put("kind", "mixed_revisions")
          .put("first", mixed.first())
          .put("later", mixed.later());
    }
    if (notice instanceof Notice.DataChanged data) {
      return json.put("kind", "data_changed").put("file", data.file()).put("runs", data.runs());
    }
    if (notice instanceof Notice.Overwritten setting) {
      return json.put("kind", "overwritten").put("label", setting.label());
    }
    if (notice instanceof Notice.Unconfirmed roles) {
      return json.put("kind", "unconfirmed").put("doubt", roles.doubt());
    }
    if (notice instanceof Notice.AveragedRecords) {
      return json.put("kind", "averaged_records");
    }
    Notice.Quoted quoted = (Notice.Quoted) notice;
    return json.put("kind", "quoted")
        .put("sentence", quoted.sentence())
        .put("subject", quoted.subject().name());
  }

  /** Throws an {@link IllegalArgumentException} if it is none of ours. */
  static Notice read(JsonNode json) {
    return switch (json.required("kind").asText()) {
      case "setting_gained" ->
          new Notice.SettingGained(
              json.required("label").asText(),
              json.required("default").asText(),
              json.required("runs").asLong());
      case "mixed_revisions" ->
          new Notice.MixedRevisions(json.required("first").asInt(), json.required("later").asInt());
      case "data_changed" ->
          new Notice.DataChanged(json.required("file").asText(), json.required("runs").asLong());
      case "overwritten" -> new Notice.Overwritten(json.required("label").asText());
      case "unconfirmed" -> new Notice.Unconfirmed(json.required("doubt").asText());
      case "averaged_records" -> new Notice.AveragedRecords();
      case "quoted" ->
          new Notice.Quoted(
              json.required("sentence").asText(),
              Notice.Subject.valueOf(json.required("subject").asText()));
      default -> throw new IllegalArgumentException("Unknown notice " + json);
    };
  }
}
