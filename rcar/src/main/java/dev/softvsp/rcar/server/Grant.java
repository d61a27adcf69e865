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

/** A handle's client of the manager, and the channels on which its jobs may run. */
record Grant(Client client, List<Channel> channels) {
  /**
   * Shares these channels, or occupies the first that is unclaimed.
   *
   * @throws Refusal if there is none
   */
  static Grant open(
      Manager manager, Engine engine, boolean occupy, List<Channel> channels, long mask) {
    List<List<Channel>> choices =
        occupy ? channels.stream().map(List::of).toList() : List.of(channels);
    RefusedException.Reason reason = RefusedException.Reason.NO_SUCH_CHANNEL;
    for (List<Channel> choice : choices) {
      Set<Integer> numbers = choice.stream().map(Channel::number).collect(Collectors.toSet());
      try {
        return new Grant(manager.open(engine, occupy ? Mode.OCCUPY : Mode.MUTUAL, numbers), choice);
      } catch (RefusedException e) {
        reason = e.reason();
      }
    }
    throw Refusals.of(reason, engine, mask);
  }
}
