<#function address template="">
  <#return "/runs/${run.id}/filing?file=${instance.file?url}" + template?has_content?then("&template=" + template?url, "")>
</#function>
<#macro severity finding>
  <@ui.state (finding.severity == "warning")?then("waiting", "bad") finding.severity?switch("missing", "Missing", "blocking", "Blocks", "Warning")/>
</#macro>
<#macro findings list>
  <@ui.table "Findings", ["Kind", "Rule", "Finding", "Input to look at", "Templates"]>
    <#list list as finding>
      <tr>
        <td><@severity finding/></td>
        <th scope="row">${finding.rule?has_content?then(finding.rule, "None")}</th>
        <td class="prose">${finding.message}</td>
        <td class="prose">${finding.fix}</td>
        <td><#list finding.templates as code><a href="${address(code)}">${code}</a> </#list></td>
      </tr>
    </#list>
  </@ui.table>
</#macro>
<#-- A cell opens to show where it came from, and what fails on it. -->
<#macro cell slot row numeric>
  <#local source = instance.sources[slot.source] faults = slot.findings?map(place -> instance.findings[place])>
  <#local blocked = faults?filter(fault -> fault.severity != "warning")?has_content>
  <td class="${numeric?then('number', '')}<#if faults?has_content> ${blocked?then('blocked', 'warned')}</#if>">
    <#if slot.text?has_content || faults?has_content>
      <details>
        <summary>${slot.text?has_content?then(slot.text, "Empty")}<#list faults[0..*1] as fault> <@severity fault/></#list></summary>
        <p>${slot.text?has_content?then(source.kind?switch("computed", "Computed by", "stated", "From", "default", "By default, from", "derived", "Derived from", "Supplied in"), "It would come from")}
          ${source.text}<#if row.place?has_content && source.kind != "supplied"> (${row.place})</#if>.
          <#if source.section?has_content><a href="/runs/${run.id}/sections/${source.section}">Workings</a></#if></p>
        <#list faults as fault><p><strong>${fault.rule}</strong> ${fault.message}</p></#list>
      </details>
    </#if>
  </td>
</#macro>
<#macro grid table>
  <@ui.table label=table.title caption=table.title class="form"
      columns=["Item"] + table.columns?map(column -> column.numeric?then("#", "") + column.code + " " + column.label)>
    <#list table.rows as row>
      <tr>
        <th scope="row" class="depth-${[row.depth, 3]?min}"><span class="muted">${row.code}</span> ${row.label}</th>
        <#list table.columns as column>
          <#if row.cells[column?index]??><@cell row.cells[column?index] row column.numeric/><#else><td class="closed"></td></#if>
        </#list>
      </tr>
    </#list>
  </@ui.table>
  <#if table.linesLeftOut gt 0>
    <p class="note">${show.number(table.linesLeftOut, 0)} more lines are in <a href="/api/runs/${run.id}/templates.xlsx">templates.xlsx</a>.</p>
  </#if>
</#macro>
<@runs.frame "Filing" "/filing">
  <#if !instance??>
    <h2>Filing</h2>
    <p class="empty">This run files nothing. A quarter’s close does if its bundle has the table “filing” and it is no what-if.</p>
  <#else>
    <h2>${instance.title}</h2>
    <p><@runs.readiness instance.ready/> &ensp;Taxonomy ${instance.taxonomy}, module ${instance.module}, with ${show.number(instance.rules, 0)} rules run.
      <a href="/api/runs/${run.id}/${instance.file}">${instance.ready?then("Download", "Download, not to be submitted:")} ${instance.file}</a>
      <#list instances?filter(other -> other.file != instance.file) as other>&ensp;<a href="/runs/${run.id}/filing?file=${other.file?url}">${other.title}</a></#list></p>
    <nav class="pager" aria-label="Templates">
      <@ui.link address() "Overview" address((sheet.code)!"")/>
      <#list instance.templates as each><@ui.link address(each.code) each.code address((sheet.code)!"")/></#list>
    </nav>
    <#if sheet??>
      <h3>${sheet.code} ${sheet.title}</h3>
      <#assign here = instance.findings?filter(finding -> finding.templates?seq_contains(sheet.code))>
      <#if here?has_content><@findings here/></#if>
      <p class="note">Amounts are in ${run.currency}. Open a cell to see where it came from.</p>
      <#list sheet.tables as table><@grid table/></#list>
    <#else>
      <h3>Findings</h3>
      <#if instance.findings?has_content><@findings instance.findings/><#else><p class="empty">No rule fails, and no mandatory cell is missing.</p></#if>
      <#list instance.replacements>
        <h3>Computed cells that the bundle replaces</h3>
        <@ui.table "Replaced cells", ["Cell", "#Computed", "#Filed", "Reason", "From"]>
          <#items as cell>
            <tr><th scope="row">${cell.cell}</th><td class="number">${cell.computed}</td><td class="number">${cell.supplied}</td>
              <td class="prose">${cell.reason}</td><td>${cell.place}</td></tr>
          </#items>
        </@ui.table>
      </#list>
      <h3>Templates</h3>
      <@ui.table label="Templates" class="slim" columns=["Template", "Title", "#Findings"]>
        <#list instance.templates as each>
          <tr><th scope="row"><a href="${address(each.code)}">${each.code}</a></th><td class="prose">${each.title}</td>
            <td class="number">${instance.findings?filter(finding -> finding.templates?seq_contains(each.code))?size}</td></tr>
        </#list>
      </@ui.table>
      <p class="note">Riserva does not carry all of EIOPA’s rules, so a portal may still object to a file that is ready. The codes and labels are © EIOPA.</p>
    </#if>
  </#if>
</@runs.frame>
