package org.quipu.drawing;

import org.jspecify.annotations.Nullable;
import org.quipu.captions.Part;
import org.quipu.captions.Roles;
import org.quipu.net.Net;

/**
 * What a drawing shows besides the bare net.
 *
 * @param focus the part that stands out, while the rest fades; null to show all alike
 * @param dark whether the background is, so that dark tokens must be lightened
 */
public record DrawingStyle(Roles roles, boolean captions, @Nullable Part focus, boolean dark) {
  public static final DrawingStyle DEFAULT = new DrawingStyle(Roles.NONE, true, null, false);

  /** With the roles of a net's elements, which take a while to find in a large one. */
  public static DrawingStyle of(Net net) {
    return DEFAULT.withRoles(Roles.of(net).orElse(Roles.NONE));
  }

  public DrawingStyle withRoles(Roles next) {
    return new DrawingStyle(next, captions, focus, dark);
  }

  public DrawingStyle withCaptions(boolean shown) {
    return new DrawingStyle(roles, shown, focus, dark);
  }

  public DrawingStyle withFocus(@Nullable Part part) {
    return new DrawingStyle(roles, captions, part, dark);
  }

  public DrawingStyle withDark(boolean next) {
    return new DrawingStyle(roles, captions, focus, next);
  }
}
