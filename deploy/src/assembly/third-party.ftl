Third-party notices

Riserva carries the libraries below, unchanged and each in a file of its own that may be replaced:
in cli/lib, and inside riserva.ear. The sources of each are on Maven Central under the coordinates
given. Payara Server's licence, and those of its own libraries, are in payara6/glassfish/legal.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name!library.artifactId}
  ${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  Licence: ${licence.name!""}<#if licence.url??> (${licence.url})</#if>
</#list>
</#list>
