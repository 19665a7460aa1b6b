package org.riserva.engine.run;

/**
 * Something in the input that may have changed a figure.
 *
 * @param file the file or sheet within the bundle
 * @param row from 1; 0 for the file as a whole
 */
public record InputWarning(String file, int row, String message) {}
