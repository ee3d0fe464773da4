<?xml version="1.0" encoding="UTF-8"?>
<!-- The libraries' logs, on standard error. Silent unless ATOLL_LOG names a level. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{HH:mm:ss.SSS} %-5level %logger{30} %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${ATOLL_LOG:-OFF}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
