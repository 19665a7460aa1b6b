<#-- Renders the document model from which the PDF is also drawn. -->

<#macro whole document>
  <#if document.mark??><p class="message warn">${document.mark}</p></#if>
  <#list document.sections as each><@section each document/></#list>
</#macro>

<#-- Given a run's address as the base, rows lead on to the sections and policies behind them. -->
<#macro section section document base="">
  <h2>${section.title}</h2>
  <#list section.blocks as block>
    <#if block.rows??>
      <@table block document base/>
    <#elseif block.series??>
      <@chart block document.scale document.amountUnit()/>
    <#elseif block.role == "BULLET">
      <#if block?is_first || (section.blocks[block?index - 1].role!"") != "BULLET"><ul></#if>
      <li>${block.text}</li>
      <#if block?is_last || (section.blocks[block?index + 1].role!"") != "BULLET"></ul></#if>
    <#elseif block.role == "HEADING">
      <h3>${block.text}</h3>
    <#elseif block.role == "CODE">
      <pre><code>${block.text}</code></pre>
    <#else>
      <p class="${block.role?switch('NOTE', 'note', 'WARNING', 'message warn', 'NOT_COMPUTED', 'muted', '')}">${block.text}</p>
    </#if>
  </#list>
</#macro>

<#function target row byTariff document base>
  <#if !base?has_content>
    <#return "">
  <#elseif (row.key.kind)! == "tariff">
    <#return base + "/policies?tariff=" + row.key.value?url>
  <#elseif (row.key.kind)! == "section" && document.section(row.key.value).isPresent()>
    <#return base + "/sections/" + row.key.value>
  </#if>
  <#return (byTariff && row.style == "TOTAL")?then(base + "/policies", "")>
</#function>

<#macro table table document base>
  <#local numeric = (0..<table.columns?size)?map(i -> table.numeric(i))>
  <#local byTariff = table.rows?filter(row -> (row.key.kind)! == "tariff")?has_content>
  <#local width = table.columns?size>
  <#local caption>${table.title}<#if table.scaled()> <span class="muted">${document.amountUnit()}</span></#if></#local>
  <@ui.table label=table.title caption=caption class=(width lte 3)?then("slim", (width gt 8)?then("broad", ""))
      columns=(0..<width)?map(i -> numeric[i]?then("#", "") + table.columns[i])>
    <#list table.rows as row>
      <#local href = target(row, byTariff, document, base)>
      <tr class="${row.style?lower_case}">
        <#if row.style == "GROUP"><th scope="row" colspan="${width}">${row.cells[0].display(document.scale)}</th></#if>
        <#list (row.style == "GROUP")?then([], row.cells) as cell>
          <#local text = cell.display(document.scale)>
          <#if cell?is_first && text?has_content>
            <th scope="row" class="depth-${[row.indent, 3]?min}<#if numeric[0]> number</#if>"><#if href?has_content><a href="${href}">${text}</a><#else>${text}</#if></th>
          <#elseif cell.kind == "PASS" || cell.kind == "FAIL">
            <td<#if numeric[cell?index]> class="number"</#if>><@ui.state (cell.kind == "PASS")?then("good", "bad") text/></td>
          <#elseif cell.kind.numeric() && !cell.value??>
            <td class="number"><abbr title="Not computed">${text}</abbr></td>
          <#else>
            <#local long = text?length gt 24>
            <td class="${(long && cell.kind == 'CODE')?then('hash', long?then('prose', numeric[cell?index]?then('number', '')))}">${text}</td>
          </#if>
        </#list>
      </tr>
    </#list>
  </@ui.table>
</#macro>

<#-- The script draws the picture from this table, so the two cannot disagree. -->
<#macro chart chart scale amountUnit>
  <#local unit = chart.unit?switch("AMOUNT", amountUnit, "PERCENT", "%", "")>
  <#local factor = chart.unit?switch("AMOUNT", 1 / scale.divisor(), "PERCENT", 100, 1)>
  <figure data-chart="${chart.kind?lower_case}" data-unit="${unit}" data-factor="${factor}">
    <figcaption>${chart.title}<#if chart.unit == "AMOUNT"> <span class="muted">${unit}</span></#if></figcaption>
    <div class="chart" role="img" aria-label="${chart.title}. The table that follows has the figures."></div>
    <details>
      <summary>Figures</summary>
      <@ui.table label=chart.title class="slim" columns=[chart.axis] + chart.series?map(series -> "#" + series.name)>
        <#list chart.points as point>
          <tr data-position="${point.position}"<#if point.total> class="subtotal"</#if>>
            <th scope="row">${point.label}</th>
            <#list chart.series as series>
              <#local cell = chart.cell(series.values[point?index])>
              <td class="number"<#if cell.value??> data-value="${cell.value}"</#if>>${cell.display(scale)}</td>
            </#list>
          </tr>
        </#list>
      </@ui.table>
    </details>
  </figure>
</#macro>
