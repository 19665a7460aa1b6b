<@ui.page "Runs" "/runs">
  <@ui.heading "Runs" "The archive, newest first. Search it by a name, a comment or a file’s SHA-256."/>
  <@form.search "/runs" "Search">
    <@form.input name="text" label="Text" type="search"/>
    <@form.entity/>
    <@form.select "status" "Status", [["", "Any"]] + form.worded(statuses)/>
    <@form.select "kind" "Kind", [["", "Any"], ["scheduled", "Scheduled"], ["manual", "Manual"], ["what_if", "What-if"]]/>
    <@form.input name="from" label="Valued from" type="date"/>
    <@form.input name="to" label="Valued to" type="date"/>
  </@form.search>
  <#list found.items>
    <@ui.table label="Runs" class="broad" columns=["Run", "Entity", "Valuation date", "Status", "#Traditional reserve", "#SCR", "Unit", "#Solvency ratio", "Started by", "Queued"]>
      <#items as run>
        <tr>
          <th scope="row" class="whole"><a href="/runs/${run.id}">Run ${run.id}</a></th>
          <td class="prose">${run.entity}</td>
          <td class="whole">${run.valuationDate}</td>
          <td><@runs.state run/></td>
          <#if run.headline??>
            <#assign scale = show.scale(run.headline)>
            <td class="number">${show.amount(run.headline.traditionalReserve, scale)}</td>
            <td class="number">${show.amount(run.headline.scr, scale)}</td>
            <td class="whole muted">${scale.label(run.currency)}</td>
            <td class="number">${show.percent(run.headline.solvencyRatio, 1)}</td>
          <#else>
            <td colspan="4"></td>
          </#if>
          <td>${run.startedBy!"Schedule"}</td>
          <td class="whole">${show.instant(run.queuedAt)}</td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <p class="empty"><#if entered?has_content>No run matches. <a href="/runs">Show all runs</a>.<#else>There is no run yet. The first starts when a preparer submits a bundle.</#if></p>
  </#list>
  <@ui.pager found "/runs"/>
</@ui.page>
