package org.riserva.web.http;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Refusal;

/** Reads a blank parameter as absent, and answers a malformed one with 400 and its name. */
@Provider
public class Parameters implements ParamConverterProvider {
  @Override
  public <T> @Nullable ParamConverter<T> getConverter(
      Class<T> type, Type generic, Annotation[] annotations) {
    if (!Values.canRead(type)) {
      return null;
    }
    String name = name(annotations);
    return new ParamConverter<>() {
      @Override
      public @Nullable T fromString(@Nullable String text) {
        try {
          return text == null || text.isBlank() ? null : Values.read(name, type, text);
        } catch (Refusal e) {
          // Any other exception would be turned into a 404.
          throw new BadRequestException(e);
        }
      }

      @Override
      public String toString(T value) {
        return value.toString();
      }
    };
  }

  private static String name(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      if (annotation instanceof QueryParam query) {
        return query.value();
      } else if (annotation instanceof FormParam field) {
        return field.value();
      } else if (annotation instanceof PathParam segment) {
        return segment.value();
      }
    }
    return "A parameter";
  }
}
