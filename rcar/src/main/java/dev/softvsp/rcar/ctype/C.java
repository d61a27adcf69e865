package dev.softvsp.rcar.ctype;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a member's C type. Its C name is the component's in snake case: {@code addr_c0}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface C {
  CType value();

  /** The length of an array, which the record holds as a list; 0 for a single value. */
  int count() default 0;
}
