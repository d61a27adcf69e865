package dev.softvsp.manager;

import dev.softvsp.manager.RefusedException.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which channels are claimed and which are busy, and the rules for choosing one. Not thread-safe.
 */
final class ChannelPool {
  private final List<Channel> all;
  private final Set<Channel> claimed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Channel> busy = Collections.newSetFromMap(new IdentityHashMap<>());

  ChannelPool(List<Channel> all) {
    this.all = all.stream().sorted(Comparator.comparingInt(Channel::number)).toList();
  }

  /** Returns a new client's state. In occupy mode, this claims a channel for it. */
  ClientState register(Engine engine, Mode mode, IntPredicate wanted) {
    List<Channel> named =
        all.stream().filter(c -> c.engine() == engine && wanted.test(c.number())).toList();
    if (named.isEmpty()) {
      throw new RefusedException(
          Reason.NO_SUCH_CHANNEL, "none of the " + engine + " channels asked for exists");
    } else if (mode == Mode.MUTUAL) {
      // The highest-numbered VSP channels have the fewest units. Trying them first leaves the
      // others free for jobs that need more.
      return new ClientState(engine, mode, engine == Engine.VSP ? named.reversed() : named);
    }
    for (Channel channel : named) {
      if (claimed.add(channel)) {
        return new ClientState(engine, mode, List.of(channel));
      }
    }
    throw new RefusedException(
        Reason.ALREADY_CLAIMED, "other clients have claimed " + names(named));
  }

  void release(ClientState client) {
    if (client.mode == Mode.OCCUPY) {
      claimed.remove(client.channels.getFirst());
    }
  }

  void requireCapableChannel(ClientState client, Job<?> job) {
    List<Channel> open = new ArrayList<>(client.channels);
    open.removeIf(channel -> !isOpenTo(client, channel));
    if (open.isEmpty()) {
      throw new RefusedException(
          Reason.CHANNELS_CLAIMED, "other clients have claimed " + names(client.channels));
    } else if (job.engine() != client.engine) {
      throw new RefusedException(
          Reason.WRONG_ENGINE,
          "the job is for the " + job.engine() + ", but the client is for the " + client.engine);
    }
    for (Channel channel : open) {
      if (channel.abilities().cover(job.needs())) {
        return;
      }
    }
    Abilities needs = job.needs();
    throw new RefusedException(
        Reason.NO_ABLE_CHANNEL,
        "none of "
            + names(open)
            + " has "
            + needs.inputs()
            + " input(s), "
            + needs.palettes()
            + " palette(s) and "
            + new TreeSet<>(needs.units()));
  }

  /** Takes the first idle channel that can run a job, if there is one. */
  @Nullable Channel take(ClientState client, Job<?> job) {
    for (Channel channel : client.channels) {
      if (!busy.contains(channel)
          && isOpenTo(client, channel)
          && channel.abilities().cover(job.needs())) {
        busy.add(channel);
        return channel;
      }
    }
    return null;
  }

  void markIdle(Channel channel) {
    busy.remove(channel);
  }

  boolean areAllBusy(ClientState client) {
    return busy.containsAll(client.channels);
  }

  private boolean isOpenTo(ClientState client, Channel channel) {
    return client.mode == Mode.OCCUPY || !claimed.contains(channel);
  }

  private static String names(List<Channel> channels) {
    return channels.stream().map(Channel::name).sorted().collect(Collectors.joining(", "));
  }
}
