package org.quipu.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** What a file is besides its content: its owner, group, permissions and hard links. */
final class FileIdentity {
  private FileIdentity() {}

  /** Creates a draft that can be written. Returns whether it can take the place of the target. */
  static boolean createLike(Path target, Path draft) throws IOException {
    if (!Files.isRegularFile(target) || !Files.isReadable(target)) {
      Files.createFile(draft);
      return !Files.exists(target);
    }
    // Only a copy brings extended attributes and POSIX access control lists along.
    Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null) {
      return true;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    PosixFileAttributes made = view.readAttributes();
    boolean linked =
        target.getFileSystem().supportedFileAttributeViews().contains("unix")
            && (int) Files.getAttribute(target, "unix:nlink") > 1;
    boolean alike = !linked && made.owner().equals(old.owner()) && made.group().equals(old.group());
    if (!alike) {
      view.setPermissions(PosixFilePermissions.fromString("rw-------"));
    }
    return alike;
  }

  static void copyPermissions(Path target, Path draft) throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    AclFileAttributeView list = Files.getFileAttributeView(target, AclFileAttributeView.class);
    if (list != null) {
      Files.getFileAttributeView(draft, AclFileAttributeView.class).setAcl(list.getAcl());
    } else if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }
}
