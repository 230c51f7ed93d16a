<configuration>
  <!-- Tests that care about the log listen to it themselves. -->
  <logger name="dev.wirecurses" level="INFO"/>
  <logger name="io.netty.util.ResourceLeakDetector" level="ERROR"/>
  <root level="OFF"/>
</configuration>
