/** The unattended work: opening due closes and valuing queued runs. */
@NullMarked
package org.riserva.service.queue;

import org.jspecify.annotations.NullMarked;
