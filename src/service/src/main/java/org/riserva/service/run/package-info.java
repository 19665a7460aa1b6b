/** Starting, following and signing off runs, and their files. */
@NullMarked
package org.riserva.service.run;

import org.jspecify.annotations.NullMarked;
