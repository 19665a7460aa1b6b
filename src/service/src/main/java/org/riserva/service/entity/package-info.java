/** Reporting entities and their schedules. */
@NullMarked
package org.riserva.service.entity;

import org.jspecify.annotations.NullMarked;
