/** Reporting entities, their schedules and the closes that have fallen due. */
@NullMarked
package org.riserva.archive.entity;

import org.jspecify.annotations.NullMarked;
