Third-party notices

Riserva carries the libraries below, unchanged and each in a file of its own that may be replaced:
in cli/lib, and inside riserva.ear. The sources of each are on Maven Central under the coordinates
given. Payara Server's licence, and those of its own libraries, are in payara6/glassfish/legal.

ECharts is carried as one script, assets/echarts in the EAR's web module, with zrender, tslib and
parts of d3 (BSD 3-Clause) built in. The typeface in ph-fonts-source-sans-pro, Adobe's Source Sans
Pro, is under the SIL Open Font License 1.1, whose text is in that jar.

The engine carries a modified extract of EIOPA's Solvency II XBRL taxonomy. EIOPA owns its copyright,
and offers it free of charge at
https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en
Its licence and the notice of changes are in the engine's jar, in org/riserva/engine/template/taxonomy.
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
