package org.quipu;

/**
 * The release. A constant, because the Spark jar and development builds have no manifest of ours.
 */
public final class Version {
  /** A test holds this to the version in {@code pom.xml}. */
  public static final String CURRENT = "0.2.0";

  private Version() {}
}
