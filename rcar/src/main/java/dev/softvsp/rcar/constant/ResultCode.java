package dev.softvsp.rcar.constant;

/**
 * A result code as a C program sees it, such as -223, {@code E_VSP_PARA_IN_WIDTH}. Each family of
 * codes in the C headers is one enum. They repeat a field and a constructor, which enums cannot
 * inherit.
 */
public interface ResultCode {
  int number();

  String cName();
}
