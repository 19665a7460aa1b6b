<@runs.frame section.title "/sections/" + section.id>
  <@report.section section document "/runs/${run.id}"/>
</@runs.frame>
