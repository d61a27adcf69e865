package dev.softvsp.rcar.server;

import dev.softvsp.manager.Channel;
import dev.softvsp.manager.Client;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Manager;
import dev.softvsp.manager.Mode;
import dev.softvsp.manager.RefusedException;
import dev.softvsp.rcar.check.Refusal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The channels on which a handle's jobs may run, and the manager's client that submits them. */
record ChannelClaim(Client client, List<Channel> channels) {
  /**
   * Opens a client that shares all these channels or, if {@code occupy} is set, takes the first
   * unclaimed one for itself.
   *
   * @param mask the {@code use_ch} that named the channels, for error messages
   * @throws Refusal if no channel is available
   */
  static ChannelClaim open(
      Manager manager, Engine engine, boolean occupy, List<Channel> channels, long mask) {
    List<List<Channel>> choices =
        occupy ? channels.stream().map(List::of).toList() : List.of(channels);
    RefusedException.Reason reason = RefusedException.Reason.NO_SUCH_CHANNEL;
    for (List<Channel> choice : choices) {
      Set<Integer> numbers = choice.stream().map(Channel::number).collect(Collectors.toSet());
      try {
        return new ChannelClaim(
            manager.open(engine, occupy ? Mode.OCCUPY : Mode.MUTUAL, numbers), choice);
      } catch (RefusedException e) {
        reason = e.reason();
      }
    }
    throw Refusals.of(reason, engine, mask);
  }
}
