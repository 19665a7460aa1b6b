package org.riserva.service.people;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.people.Role;

/**
 * A user, with those of their roles that the caller may know of.
 *
 * @param email shown only to the user and to administrators of all entities
 */
public record UserView(
    String name, @Nullable String email, boolean active, List<GrantView> grants) {
  /** Whether the user has a role for any entity. */
  public boolean holds(Role role) {
    return grants.stream().anyMatch(grant -> grant.role() == role);
  }

  /** Whether the user has a role for every entity, present and future. */
  public boolean holdsEverywhere(Role role) {
    return grants.contains(new GrantView(role, null, null));
  }
}
