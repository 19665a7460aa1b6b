/** What all commands share: exit statuses, one-line errors, progress and the home folder. */
@NullMarked
package org.riserva.cli.console;

import org.jspecify.annotations.NullMarked;
