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
import java.util.function.Function;
import org.dovecote.model.Value;

/**
 * The JSON in a study file. Unknown entries are passed over, and a missing one is an error unless
 * it is marked as optional.
 */
final class StoredJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .registerModule(
              new SimpleModule()
                  .addSerializer(Value.class, new ValueWriter())
                  .addDeserializer(Value.class, new ValueReader()));

  private StoredJson() {}

  static String write(Object stored) throws JsonProcessingException {
    return MAPPER.writeValueAsString(stored);
  }

  /** Reads the stored shape of something, and restores that. */
  static <S, T> T read(String json, Class<S> shape, Function<S, T> restore) throws IOException {
    try {
      return restore.apply(MAPPER.readValue(json, shape));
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
