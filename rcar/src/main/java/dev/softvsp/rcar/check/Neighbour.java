package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpImage;
import dev.softvsp.rcar.struct.FdpReferences;
import org.jspecify.annotations.Nullable;

/** The field before or after the current one. Of its {@code fdp_imgbuf_t} only addr counts. */
enum Neighbour {
  PREV("prev", FdpError.BUFREFRD2),
  NEXT("next", FdpError.BUFREFRD0);

  private final String word;
  private final FdpError missing;

  Neighbour(String word, FdpError missing) {
    this.word = word;
    this.missing = missing;
  }

  boolean isIn(FdpReferences fields) {
    FdpImage image = image(fields);
    return image != null && image.addr() != 0;
  }

  FdpPlanes check(Place process, FdpReferences fields, @Nullable Fcp fcp, FdpPlanes current) {
    Place at = process.in("ref_buf." + word + "_buf");
    FdpImage image = at.present(missing, image(fields), "the entry weaves with this field");
    at.address(missing, "addr", image.addr());
    if (fcp != null) {
      FcpCheck compressor = new FcpCheck(process, fcp);
      compressor.tiles("ba_ref_" + word + "_y", this == PREV ? fcp.baRefPrevY() : fcp.baRefNextY());
      compressor.ancillary(
          "ba_anc_" + word + "_y", this == PREV ? fcp.baAncPrevY() : fcp.baAncNextY());
    }
    return current.neighbour(at, image.addr());
  }

  private @Nullable FdpImage image(FdpReferences fields) {
    return this == PREV ? fields.prevBuf() : fields.nextBuf();
  }
}
