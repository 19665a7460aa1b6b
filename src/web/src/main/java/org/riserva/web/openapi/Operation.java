package org.riserva.web.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the description of the API says of a route, beyond what its signature shows. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Operation {
  /** One sentence on what the route does, and for whom. */
  String value();

  /** The status of success, for a method that builds its own response. */
  int status() default 200;

  /** The record in such a response. Without one, the response is a file. */
  Class<?> reply() default void.class;
}
