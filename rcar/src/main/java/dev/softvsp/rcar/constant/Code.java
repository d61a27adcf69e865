package dev.softvsp.rcar.constant;

/** A result as a C program sees it. */
public interface Code {
  int number();

  String cName();
}
