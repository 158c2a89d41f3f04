<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bareglass</groupId>
    <artifactId>bareglass-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bareglass-sim</artifactId>
  <description>The virtual bench: chip and glass models, VCD and pictures</description>

  <dependencies>
    <dependency>
      <groupId>dev.bareglass</groupId>
      <artifactId>bareglass-boards</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>pit</id>
      <!-- PIT looks only into the modules that are named as dependencies. -->
      <dependencies>
        <dependency>
          <groupId>dev.bareglass</groupId>
          <artifactId>bareglass-firmware</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>
                <param>dev.bareglass.firmware.internal.player.Player</param>
                <param>dev.bareglass.firmware.internal.player.Accounts</param>
                <param>dev.bareglass.firmware.internal.player.Playback</param>
                <param>dev.bareglass.firmware.internal.player.PortOutput</param>
                <param>dev.bareglass.firmware.internal.player.Unparked</param>
                <param>dev.bareglass.firmware.internal.port.Port</param>
                <param>dev.bareglass.firmware.internal.dpi.DcProof</param>
                <param>dev.bareglass.firmware.internal.dpi.DpiPort</param>
                <param>dev.bareglass.firmware.internal.dpi.DpiOutput</param>
                <param>dev.bareglass.firmware.internal.hardware.*Wiring</param>
              </targetClasses>
              <!-- Of the wirings and DpiOutput, only the ways of starting and parking are targets. -->
              <excludedMethods>steps,step,rest,halfCycle,bcd,direct,withPort,mask,shift,firstLineAfter,lambda$step$*,lambda$withPort$*,lambda$mask$*,check,rehearse,frameOf,coreShare</excludedMethods>
              <!-- PIT runs these again after each mutant that hangs, so only quick ones belong here. -->
              <targetTests>
                <param>dev.bareglass.sim.AccountsTest</param>
                <param>dev.bareglass.sim.ChainParkingTest</param>
                <param>dev.bareglass.sim.DcProofTest</param>
                <param>dev.bareglass.sim.DpiFaultsTest</param>
                <param>dev.bareglass.sim.DpiParkingTest</param>
                <param>dev.bareglass.sim.FrozenPlayerTest</param>
                <param>dev.bareglass.sim.ParkedPinsTest</param>
                <param>dev.bareglass.sim.PinByPinTest</param>
                <param>dev.bareglass.sim.PlayerTest</param>
                <param>dev.bareglass.sim.ReturnWireTest</param>
                <param>dev.bareglass.sim.WholeCoreTest</param>
              </targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
