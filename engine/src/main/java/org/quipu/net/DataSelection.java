package org.quipu.net;

/**
 * Which numbers of a data file are meant.
 *
 * @param column a heading, a number from 1, {@link #ALL}, or empty for the one that can be meant
 * @param gaps the column holds timestamps, and the times between them are meant
 * @param scale a factor that brings the numbers to the model's unit of time
 */
public record DataSelection(String column, boolean gaps, double scale) {
  /** Every number of the file, row by row. */
  public static final String ALL = "all";

  public static final DataSelection AUTOMATIC = new DataSelection("", false, 1);
}
