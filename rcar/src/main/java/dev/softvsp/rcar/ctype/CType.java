package dev.softvsp.rcar.ctype;

/** The types of struct members, with their sizes under LP64. All numbers are unsigned. */
public enum CType {
  U8("unsigned char", 1),
  U16("unsigned short", 2),
  U32("unsigned int", 4),
  U64("unsigned long", 8),
  /** An address as the hardware sees it. */
  HARD_ADDRESS("unsigned int", 4),
  /** An address of plain memory as the caller sees it. */
  VIRTUAL_ADDRESS("void *", 8),
  /** A pointer to another struct, or null. */
  POINTER("pointer", 8),
  /** Another struct in place, whose size is its own. */
  STRUCT("struct", 0);

  private final String spelling;
  private final int bytes;

  CType(String spelling, int bytes) {
    this.spelling = spelling;
    this.bytes = bytes;
  }

  public String spelling() {
    return spelling;
  }

  public int bytes() {
    return bytes;
  }

  public boolean isAddress() {
    return this == HARD_ADDRESS || this == VIRTUAL_ADDRESS;
  }

  public boolean isNumber() {
    return this != POINTER && this != STRUCT;
  }
}
