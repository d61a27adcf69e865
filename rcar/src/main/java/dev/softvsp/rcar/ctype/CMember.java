package dev.softvsp.rcar.ctype;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares the C type of a record component that mirrors a struct member. The member's C name is
 * the component's name in snake case: {@code addrC0} is {@code addr_c0}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface CMember {
  CType value();

  /** The length of an array, which the record holds as a list; 0 for a single value. */
  int count() default 0;
}
