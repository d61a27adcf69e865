package dev.softvsp.rcar.ctype;

/** The types of struct members, with their sizes under LP64. All numbers are unsigned. */
public enum CType {
  U8("unsigned char", 1),
  U16("unsigned short", 2),
  U32("unsigned int", 4),
  U64("unsigned long", 8),
  /** A 32-bit physical address, as the hardware sees it. */
  HARD_ADDRESS("unsigned int", 4),
  /** A pointer to bytes in the calling program's own address space. */
  VIRTUAL_ADDRESS("void *", 8),
  /** A pointer to another struct, or null. */
  POINTER("pointer", 8),
  /** An embedded struct. Its size comes from its {@link StructType}. */
  STRUCT("struct", 0);

  private final String cName;
  private final int bytes;

  CType(String cName, int bytes) {
    this.cName = cName;
    this.bytes = bytes;
  }

  public String cName() {
    return cName;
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
