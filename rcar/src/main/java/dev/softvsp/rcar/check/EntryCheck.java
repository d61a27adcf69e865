package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import java.util.List;
import java.util.stream.Collectors;

/** The manager's check at entry: some channel must be able to run the job. */
public final class EntryCheck {
  private EntryCheck() {}

  public static void check(Start job, List<VspChannel> channels) {
    List<VspChannel> able =
        channels.stream().filter(channel -> channel.sources() >= job.rpfNum()).toList();
    if (able.isEmpty()) {
      throw Place.JOB.refuse(
          ManagerResult.PARAERR, "rpf_num", job.rpfNum(), "no channel has so many inputs");
    }
    List<VspChannel> wide = able;
    able = wide.stream().filter(channel -> (job.useModule() & ~channel.modules()) == 0).toList();
    if (able.isEmpty()) {
      throw Place.JOB.refuse(
          ManagerResult.PARAERR,
          "use_module",
          Unit.spell(job.useModule()),
          "no channel with enough inputs has all these modules: " + lacks(wide, job.useModule()));
    }
    able = withPalettes(job, able);
    Destination destination = job.dstPar();
    if (destination != null
        && destination.rotation() > Vsp.VSP_ROT_V_FLIP
        && able.stream().noneMatch(VspChannel::rotates)) {
      throw Place.DESTINATION.refuse(
          ManagerResult.PARAERR,
          "rotation",
          destination.rotation(),
          "the channels that have the job's inputs and modules ("
              + names(able)
              + ") can only flip vertically");
    }
  }

  /** The manager counts all five sources here, whatever {@code rpf_num} is. */
  private static List<VspChannel> withPalettes(Start job, List<VspChannel> channels) {
    List<VspChannel> able = channels;
    int palettes = 0;
    for (int i = 0; i < job.srcPar().size(); i++) {
      Source source = job.srcPar().get(i);
      if (source != null && Storage.isIndexed(source.format())) {
        int needed = ++palettes;
        able = able.stream().filter(channel -> channel.clutSources() >= needed).toList();
        if (able.isEmpty()) {
          throw Place.source(i)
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
    return able;
  }

  private static String lacks(List<VspChannel> channels, long modules) {
    return channels.stream()
        .map(channel -> channel.name() + " lacks " + Unit.spell(modules & ~channel.modules()))
        .collect(Collectors.joining(", "));
  }

  private static String names(List<VspChannel> channels) {
    return channels.stream().map(VspChannel::name).collect(Collectors.joining(", "));
  }
}
