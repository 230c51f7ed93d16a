<configuration>
  <!-- Tests that care about the log listen to it themselves. -->
  <logger name="dev.wirecurses" level="INFO"/>
  <root level="OFF"/>
</configuration>
