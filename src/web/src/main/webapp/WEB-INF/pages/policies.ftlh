<@runs.frame "Policies" "/policies">
  <#assign path = "/runs/${run.id}/policies">
  <h2>Policies<#if entered.tariff?has_content> of tariff ${entered.tariff}</#if></h2>
  <@form.search path "Search">
    <@form.input name="text" label="Identifier contains" type="search"/>
    <@form.input name="tariff" label="Tariff" type="search"/>
  </@form.search>
  <#list found.rows.items>
    <#assign caption>Each row times its count <span class="muted">${run.currency}</span></#assign>
    <@ui.table label="Policies" class="broad policies" caption=caption columns=["Policy", "Tariff"] + found.columns?map(name -> "#" + show.words(name)?replace("Vbif", "Value in force")?replace("Solvency1", "Solvency I"))>
      <#items as row>
        <tr>
          <th scope="row" class="whole"><a href="/runs/${run.id}/workings?policy=${row.policy?url}">${row.policy}</a></th>
          <td class="whole">${row.tariff}</td>
          <#list row.figures as figure><td class="number">${show.number(figure, 2)}</td></#list>
        </tr>
      </#items>
    </@ui.table>
    <p class="note">On paper only the first ten figures fit. <a href="/api/runs/${run.id}/policies.csv">policies.csv</a> has them all.</p>
  <#else>
    <p class="empty">No policy matches. <a href="${path}">Show all policies</a>.</p>
  </#list>
  <@ui.pager found.rows path/>
</@runs.frame>
