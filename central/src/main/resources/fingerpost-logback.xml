<!-- Logs go to standard error, since standard output may be JSON or CSV. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %msg%n%nopex</pattern>
    </encoder>
  </appender>
  <logger name="org.fingerpost" level="${fingerpost.log:-INFO}"/>
  <root level="ERROR">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
