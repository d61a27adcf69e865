package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The manager's own check in {@code vspm_entry_job}: some channel must have the inputs and modules
 * that the job needs.
 */
public final class EntryCheck {
  private EntryCheck() {}

  public static void check(VspStart job, List<VspChannel> channels) {
    List<VspChannel> capable =
        channels.stream().filter(channel -> channel.sources() >= job.rpfNum()).toList();
    if (capable.isEmpty()) {
      throw StructPath.JOB.refuse(
          ManagerResult.PARAERR, "rpf_num", job.rpfNum(), "no channel has so many inputs");
    }
    List<VspChannel> withEnoughInputs = capable;
    capable =
        withEnoughInputs.stream()
            .filter(channel -> (job.useModule() & ~channel.modules()) == 0)
            .toList();
    if (capable.isEmpty()) {
      throw StructPath.JOB.refuse(
          ManagerResult.PARAERR,
          "use_module",
          VspModule.formatMask(job.useModule()),
          "no channel with enough inputs has all these modules: "
              + missingModules(withEnoughInputs, job.useModule()));
    }
    capable = withPalettes(job, capable);
    VspDestination destination = job.dstPar();
    if (destination != null
        && destination.rotation() > Vsp.VSP_ROT_V_FLIP
        && capable.stream().noneMatch(VspChannel::rotates)) {
      throw StructPath.DESTINATION.refuse(
          ManagerResult.PARAERR,
          "rotation",
          destination.rotation(),
          "the channels that have the job's inputs and modules ("
              + names(capable)
              + ") can only flip vertically");
    }
  }

  /** The manager counts all five sources here, whatever {@code rpf_num} is. */
  private static List<VspChannel> withPalettes(VspStart job, List<VspChannel> channels) {
    List<VspChannel> capable = channels;
    int palettes = 0;
    for (int i = 0; i < job.srcPar().size(); i++) {
      VspSource source = job.srcPar().get(i);
      if (source != null && FormatStorage.isIndexed(source.format())) {
        int needed = ++palettes;
        capable = capable.stream().filter(channel -> channel.clutSources() >= needed).toList();
        if (capable.isEmpty()) {
          throw StructPath.source(i)
              .refuse(
                  ManagerResult.PARAERR,
                  "format",
                  Constants.name("VSP_IN_", source.format()),
                  "the channels that have the job's modules ("
                      + names(channels)
                      + ") have fewer than "
                      + needed
                      + " inputs with a CLUT");
        }
      }
    }
    return capable;
  }

  private static String missingModules(List<VspChannel> channels, long modules) {
    return channels.stream()
        .map(
            channel ->
                channel.name() + " lacks " + VspModule.formatMask(modules & ~channel.modules()))
        .collect(Collectors.joining(", "));
  }

  private static String names(List<VspChannel> channels) {
    return channels.stream().map(VspChannel::name).collect(Collectors.joining(", "));
  }
}
