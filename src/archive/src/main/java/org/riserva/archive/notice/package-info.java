/** Mail that waits to be sent. */
@NullMarked
package org.riserva.archive.notice;

import org.jspecify.annotations.NullMarked;
