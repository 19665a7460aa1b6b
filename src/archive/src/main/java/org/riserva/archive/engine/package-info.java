/** The engines that made the archive's runs, kept so that each run replays on its own. */
@NullMarked
package org.riserva.archive.engine;

import org.jspecify.annotations.NullMarked;
