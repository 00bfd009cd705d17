package org.fingerpost.hil.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.Tag;

/** A board that is reached over SSH and can be switched: here, an sshd in a namespace. */
@Tag("secondary-target")
class SshRigIT extends Scenarios {
  private Namespaces network;

  @Override
  Rig rig(Path folder) throws Exception {
    SharedData.needProgram("sshd");
    network = new Namespaces();
    Shell.HERE.run(
        "cd "
            + Shell.quoted(folder)
            + "\n"
            + """
            for key in host user; do ssh-keygen -q -t ed25519 -N '' -f $key; done
            echo "192.0.2.2 $(cat host.pub)" > known_hosts
            printf '%s\\n' 'ListenAddress 192.0.2.2' "HostKey $PWD/host" "AuthorizedKeysFile $PWD/user.pub" \\
              'StrictModes no' 'PidFile none' 'UsePAM yes' 'PasswordAuthentication no' > sshd_config
            """);
    // In a /run of its own, which has the folder that sshd insists on.
    String powerOn =
        "ip netns exec %s sh -c 'mount -t tmpfs run /run && mkdir /run/sshd && /usr/sbin/sshd -f %s/sshd_config'"
            .formatted(network.name("beacon"), folder);
    Shell.HERE.run(powerOn);
    Path file =
        Files.writeString(
            folder.resolve("rig.toml"),
            """
            format = 1
            server_address = "192.0.2.1"
            [beacon]
            ssh = ["ip", "netns", "exec", "%1$s", "ssh", "-F", "none", "-i", "%4$s/user", "-o", "UserKnownHostsFile=%4$s/known_hosts", "192.0.2.2"]
            interface = "radio"
            java_home = "%5$s"
            power_off = "kill -9 $(ip netns pids %2$s)"
            power_on = "%6$s"
            [unit]
            ssh = ["ip", "netns", "exec", "%3$s", "sh", "-c"]
            interface = "radio"
            """
                .formatted(
                    network.name("server"),
                    network.name("beacon"),
                    network.name("unit"),
                    folder,
                    Rig.JAVA_HOME,
                    powerOn));
    return Rig.read(file, network.shell("server"));
  }

  @Override
  int rows() {
    return 6;
  }

  @Override
  void dismantle() throws Exception {
    if (network != null) {
      network.close();
    }
  }
}
