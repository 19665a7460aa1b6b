/** The Quartz jobs that drive the unattended work. */
@NullMarked
package org.riserva.service.scheduler;

import org.jspecify.annotations.NullMarked;
