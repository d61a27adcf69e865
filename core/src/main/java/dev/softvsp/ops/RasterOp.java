package dev.softvsp.ops;

/**
 * Combines a source S with a destination D bit by bit. The order is the R-Car VSP's numbering.
 * Later releases may add constants.
 */
public enum RasterOp {
  /** {@code D}. */
  NOP,
  /** {@code S & D}. */
  AND,
  /** {@code S & ~D}. */
  AND_REVERSE,
  /** {@code S}. */
  COPY,
  /** {@code ~S & D}. */
  AND_INVERTED,
  /** All zeros. */
  CLEAR,
  /** {@code S ^ D}. */
  XOR,
  /** {@code S | D}. */
  OR,
  /** {@code ~(S | D)}. */
  NOR,
  /** {@code ~(S ^ D)}. */
  EQUIV,
  /** {@code ~D}. */
  INVERT,
  /** {@code S | ~D}. */
  OR_REVERSE,
  /** {@code ~S}. */
  COPY_INVERTED,
  /** {@code ~S | D}. */
  OR_INVERTED,
  /** {@code ~(S & D)}. */
  NAND,
  /** All ones. */
  SET
}
