<?xml version="1.0" encoding="UTF-8"?>
<!--
  How wirecurses logs. The jar has this file built in, and [log] in wirecurses.toml sets its level and format.
  To change more, copy it and name the copy in log.logback.
-->
<configuration>
  <!-- Standard error: standard output carries only the "ready" line and the results of commands. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <!--
      Keep this encoder in appenders of your own. It escapes control characters and line breaks, so that nothing
      a caller sends can forge a line or act on your terminal. It also takes a <pattern> for the text format,
      in which %X{session} is the session's id.
    -->
    <encoder class="dev.wirecurses.apps.logging.LogEncoder">
      <format>${wirecurses.log.format:-text}</format>
    </encoder>
  </appender>

  <!-- The SSH library warns about every port scan and dropped line. The server logs what matters by itself. -->
  <logger name="org.apache.sshd" level="OFF"/>
  <logger name="dev.wirecurses.server.internal.ssh.SshConnection" level="OFF"/>
  <logger name="dev.wirecurses.server.internal.ssh.SshChannel" level="OFF"/>
  <logger name="io.netty" level="WARN"/>
  <!-- The BBS reports its database's troubles itself, once for an outage rather than once for each connection. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <logger name="org.flywaydb" level="OFF"/>

  <!-- What admins do is logged whatever the level. -->
  <logger name="dev.wirecurses.audit" level="INFO"/>

  <root level="${wirecurses.log.level:-info}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
