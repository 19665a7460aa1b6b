<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
    version="6.0">
  <request-character-encoding>UTF-8</request-character-encoding>

  <listener>
    <listener-class>org.riserva.web.http.ClientLines</listener-class>
  </listener>

  <servlet>
    <servlet-name>riserva</servlet-name>
    <servlet-class>org.glassfish.jersey.servlet.ServletContainer</servlet-class>
    <init-param>
      <param-name>jakarta.ws.rs.Application</param-name>
      <param-value>org.riserva.web.WebApplication</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
    <!-- Uploads above a megabyte wait on the disk. The limit is the bundle reader's own. -->
    <multipart-config>
      <max-request-size>8000000000</max-request-size>
      <file-size-threshold>1048576</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>riserva</servlet-name>
    <url-pattern>/*</url-pattern>
  </servlet-mapping>

  <session-config>
    <session-timeout>60</session-timeout>
    <!-- Payara takes SameSite only from the domain's HTTP listener, where it is set. -->
    <cookie-config>
      <name>riserva</name>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>
</web-app>
