/** The commands for evidence packs and the key that signs them. */
@NullMarked
package org.riserva.cli.audit;

import org.jspecify.annotations.NullMarked;
