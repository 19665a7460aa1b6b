package org.riserva.service.people;

import org.jspecify.annotations.Nullable;
import org.riserva.archive.people.Role;

/** A role for one entity, or for every entity if none is named. */
public record GrantView(Role role, @Nullable Long entityId, @Nullable String entity) {}
