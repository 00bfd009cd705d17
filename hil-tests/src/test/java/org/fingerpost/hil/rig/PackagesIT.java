package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Debian packages, in a throwaway layer over this machine's files. */
class PackagesIT {
  private static final String LAYER =
      """
      mount -t tmpfs layer "$LAYER"
      cd "$LAYER"
      mkdir upper work root
      mount -t overlay layer -o lowerdir=/,upperdir=upper,workdir=work root
      mount -t proc proc root/proc
      mount --rbind /dev root/dev
      mount -t tmpfs run root/run
      cp "$DEB" root/run/package.deb
      chroot root sh -exc "$STEPS"
      """;

  private static final String STEPS =
      """
      cd /run
      name=fingerpost-$MODULE
      settings=/etc/$name/$MODULE.toml
      dpkg -i package.deb
      id $name
      $name --version
      [ -z "$(systemd-analyze verify $name.service 2>&1 | tee /dev/stderr)" ]
      systemd-analyze security --offline=true --threshold=25 $name.service | tail -n 1 | grep OK
      [ "$(systemctl is-enabled $name.service)" = enabled ]

      # Every setting that the file shows is known, so the first complaint is about the missing key.
      sed -i 's/^#\\([a-z]\\)/\\1/' $settings
      $name --config $settings --check 2>&1 | grep "root.pub: no such file"

      cp $settings edited
      dpkg-deb -R package.deb next
      sed -i 's/^Version: .*/Version: 999/' next/DEBIAN/control
      dpkg-deb -Znone -b next next.deb
      dpkg -i next.deb
      cmp edited $settings

      mkdir /var/lib/$name
      touch /var/lib/$name/tables /etc/$name/root.pub
      dpkg -r $name
      cmp edited $settings
      dpkg -P $name
      [ -z "$(find /etc /usr/bin /usr/share /usr/lib/systemd /var/lib -maxdepth 4 -name "$name*")" ]
      if id $name; then exit 1; fi
      """;

  @ParameterizedTest
  @ValueSource(strings = {"beacon", "onboard"})
  void installsUpgradesAndPurges(String module, @TempDir Path layer) throws Exception {
    assertThat(Files.size(Rig.debianPackage(module))).isLessThan(15_000_000);
    SharedData.needProgram("dpkg");
    SharedData.needProgram("systemd-analyze");
    assumeTrue(Shell.HERE.succeeds("unshare -m true"), "needs the right to make mount namespaces");

    new Shell(
            List.of(
                "unshare",
                "-m",
                "env",
                "LAYER=" + layer,
                "MODULE=" + module,
                "DEB=" + Rig.debianPackage(module),
                "STEPS=" + STEPS,
                "sh",
                "-c"))
        .run(LAYER);
  }
}
