/** Replays and comparisons that go on after the request that started them. */
@NullMarked
package org.riserva.service.job;

import org.jspecify.annotations.NullMarked;
