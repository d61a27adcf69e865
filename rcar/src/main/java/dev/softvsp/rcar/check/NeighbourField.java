package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpImage;
import dev.softvsp.rcar.struct.FdpReferences;
import org.jspecify.annotations.Nullable;

/**
 * The field before or after the current one. The driver reads only {@code addr} of its {@code
 * fdp_imgbuf_t}, and takes the stride from the current field.
 */
enum NeighbourField {
  PREV("prev", FdpError.BUFREFRD2),
  NEXT("next", FdpError.BUFREFRD0);

  private final String memberPrefix;
  private final FdpError missingError;

  NeighbourField(String memberPrefix, FdpError missingError) {
    this.memberPrefix = memberPrefix;
    this.missingError = missingError;
  }

  boolean isIn(FdpReferences fields) {
    FdpImage image = image(fields);
    return image != null && image.addr() != 0;
  }

  FdpPlanes check(StructPath process, FdpReferences fields, @Nullable Fcp fcp, FdpPlanes current) {
    StructPath at = process.in("ref_buf." + memberPrefix + "_buf");
    FdpImage image = at.present(missingError, image(fields), "the entry weaves with this field");
    at.address(missingError, "addr", image.addr());
    if (fcp != null) {
      FcpCheck compressor = new FcpCheck(process, fcp);
      compressor.tileBase(
          "ba_ref_" + memberPrefix + "_y", this == PREV ? fcp.baRefPrevY() : fcp.baRefNextY());
      compressor.ancillaryBase(
          "ba_anc_" + memberPrefix + "_y", this == PREV ? fcp.baAncPrevY() : fcp.baAncNextY());
    }
    return current.neighbour(at, image.addr());
  }

  private @Nullable FdpImage image(FdpReferences fields) {
    return this == PREV ? fields.prevBuf() : fields.nextBuf();
  }
}
