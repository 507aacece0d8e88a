package org.dovecote.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;

/**
 * {@link StudyInfo} as JSON, by way of {@link StoredInfo}. Unknown entries are passed over, and a
 * missing one is an error unless it is marked as optional there.
 */
final class InfoJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .registerModule(
              new SimpleModule()
                  .addSerializer(Value.class, new ValueWriter())
                  .addDeserializer(Value.class, new ValueReader()));

  private InfoJson() {}

  static String write(StudyInfo info) throws JsonProcessingException {
    return MAPPER.writeValueAsString(StoredInfo.of(info));
  }

  static StudyInfo read(String json) throws IOException {
    try {
      return MAPPER.readValue(json, StoredInfo.class).restore();
    } catch (IllegalArgumentException unknownConstant) {
      throw new IOException(unknownConstant);
    }
  }

  private static final class ValueWriter extends JsonSerializer<Value> {
    @Override
    public void serialize(Value value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (value.isNumber()) {
        out.writeNumber(value.toString());
      } else {
        out.writeString(value.toString());
      }
    }
  }

  private static final class ValueReader extends JsonDeserializer<Value> {
    @Override
    public Value deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return in.currentToken().isNumeric()
          ? Value.of(in.getDecimalValue())
          : Value.word(in.getText());
    }
  }
}
