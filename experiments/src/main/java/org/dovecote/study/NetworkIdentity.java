package org.dovecote.study;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.model.Network;

/**
 * Knows a network by its content: a moved or renamed file is the same one, an edited file is not.
 */
final class NetworkIdentity {
  private NetworkIdentity() {}

  static String digest(Network network) {
    return Sha256.hex(BlobCodec.network(network));
  }

  /**
   * Maps each key of {@code others} to the name of the identical network in {@code own}, if any.
   */
  static Map<String, String> match(Map<String, Network> others, Map<String, Network> own) {
    SortedMap<String, String> unclaimed = new TreeMap<>();
    own.forEach((name, network) -> unclaimed.put(name, digest(network)));
    SortedMap<String, String> digests = new TreeMap<>();
    others.forEach((path, network) -> digests.put(path, digest(network)));
    Map<String, String> names = new HashMap<>();
    // Equal names first, in case two files hold the same network.
    digests.forEach(
        (path, digest) -> {
          if (unclaimed.remove(FileChecks.withoutFolder(path), digest)) {
            names.put(path, FileChecks.withoutFolder(path));
          }
        });
    digests.forEach(
        (path, digest) ->
            unclaimed.keySet().stream()
                .filter(
                    name ->
                        !names.containsKey(path)
                            && !names.containsValue(name)
                            && digest.equals(unclaimed.get(name)))
                .findFirst()
                .ifPresent(name -> names.put(path, name)));
    return names;
  }
}
