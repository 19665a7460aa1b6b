<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE glassfish-application PUBLIC
    "-//GlassFish.org//DTD GlassFish Application Server 3.1 Java EE Application 6.0//EN"
    "http://glassfish.org/dtds/glassfish-application_6_0-1.dtd">
<glassfish-application>
  <!-- Our libraries win over Payara's own copies, so the server runs the command line's code. -->
  <classloading-delegate>false</classloading-delegate>
  <!-- Only archives with a beans.xml hold beans. Scanning the libraries would slow every start. -->
  <enable-implicit-cdi>false</enable-implicit-cdi>
</glassfish-application>
