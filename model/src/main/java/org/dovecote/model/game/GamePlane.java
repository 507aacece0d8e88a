package org.dovecote.model.game;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dovecote.model.Value;

/**
 * The plane of the payoffs T and S, which R and P divide into four games. Any model whose settings
 * include {@link Payoffs#IDS} has one.
 */
public record GamePlane(String across, String up, Value reward, Value punishment) {
  /** Present if these two settings span the plane, and the other payoffs are fixed numbers. */
  public static Optional<GamePlane> of(String across, String up, Map<String, Value> fixed) {
    Value reward = fixed.get("R");
    Value punishment = fixed.get("P");
    return Set.of("T", "S").containsAll(List.of(across, up))
            && reward != null
            && reward.isNumber()
            && punishment != null
            && punishment.isNumber()
        ? Optional.of(new GamePlane(across, up, reward, punishment))
        : Optional.empty();
  }

  /** Where one game gives way to another along one of the two settings. */
  public double border(String setting) {
    return (setting.equals("T") ? reward : punishment).asDouble();
  }

  public GameKind gameAt(double x, double y) {
    Map<String, Value> payoffs =
        Map.of("R", reward, "P", punishment, across, Value.of(x), up, Value.of(y));
    return Payoffs.of(id -> requireNonNull(payoffs.get(id))).kind();
  }
}
