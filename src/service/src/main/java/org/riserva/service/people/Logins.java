package org.riserva.service.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riserva.archive.Archive;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Passwords;
import org.riserva.evidence.Sha256;
import org.riserva.service.access.Caller;

/** Finds out who is calling. There is one for the server, since it remembers failures. */
public class Logins {
  private static final Duration REMEMBERED_FOR = Duration.ofMinutes(5);
  private static final int STRIPES = 64;
  private static final Pattern LOOPBACK = Pattern.compile("127\\.[.\\d]+|[0:]+:1");

  private final Archive archive;
  private final Passwords passwords;
  private final Throttle byNameAndAddress = new Throttle(5, Duration.ofMinutes(30));

  /**
   * Quick to forget, or one script with an old password would shut out all who share its address.
   */
  private final Throttle byAddress = new Throttle(50, Duration.ofMinutes(1));

  private final Throttle byName = new Throttle(50, Duration.ofMinutes(1));
  private final List<Object> turns = Stream.generate(Object::new).limit(STRIPES).toList();

  /** Basic authentication sends the password with each request; the slow hash is paid once. */
  private final Map<String, Proof> proofs = new ConcurrentHashMap<>();

  private final String pepper = Passwords.randomSecret(32);

  private record Proof(String digest, Instant expires) {}

  public Logins(Archive archive, Passwords passwords) {
    this.archive = archive;
    this.passwords = passwords;
  }

  /**
   * Checks a password. An unknown or disabled user takes as long and is throttled alike, so that
   * the answer does not tell which names exist.
   *
   * @throws Refusal while too many failures have come from this address or for this name
   */
  public Optional<Caller> byPassword(String name, String password, String remoteAddress) {
    String user = Users.canonicalName(name).orElse("");
    String pair = user + " " + remoteAddress;
    Optional<String> stored = active(user).map(Account::passwordHash);
    // Attempts on one name take turns, or a burst of guesses would all pass before the first
    // failed.
    synchronized (turns.get(Math.floorMod(user.hashCode(), STRIPES))) {
      Instant now = archive.now();
      byNameAndAddress.admit(pair, now);
      // Behind a proxy on this machine everyone has its address, and one guesser would shut out
      // all.
      if (!LOOPBACK.matcher(remoteAddress).matches()) {
        byAddress.admit(remoteAddress, now);
      }
      byName.admit(user, now);
      if (stored.isEmpty()) {
        passwords.hash(password);
      } else if (matches(user, password, stored.get(), now)) {
        byNameAndAddress.forgive(pair);
        return Optional.of(new Caller(user));
      }
      byNameAndAddress.fail(pair, now);
      byAddress.fail(remoteAddress, now);
      byName.fail(user, now);
      return Optional.empty();
    }
  }

  /** The user of a token that has not been revoked. */
  public Optional<Caller> byToken(String secret) {
    return archive
        .read(transaction -> transaction.accounts().tokenWithSecret(secret))
        .filter(token -> token.revokedAt() == null)
        .flatMap(token -> active(token.accountName()))
        .map(account -> new Caller(account.name()));
  }

  /**
   * A value that changes with a user's password, by which to end older sessions. None if disabled.
   */
  public Optional<String> stamp(String name) {
    return active(name).map(Account::passwordStamp);
  }

  private Optional<Account> active(String name) {
    return archive.read(transaction -> transaction.accounts().find(name)).filter(Account::active);
  }

  private boolean matches(String user, String password, String stored, Instant now) {
    String digest = Sha256.of((pepper + stored + password).getBytes(UTF_8));
    proofs.values().removeIf(proof -> now.isAfter(proof.expires()));
    Proof proof = proofs.get(user);
    if (proof != null && proof.digest().equals(digest)) {
      return true;
    }
    boolean right = passwords.matches(password, stored);
    if (right) {
      proofs.put(user, new Proof(digest, now.plus(REMEMBERED_FOR)));
    }
    return right;
  }
}
