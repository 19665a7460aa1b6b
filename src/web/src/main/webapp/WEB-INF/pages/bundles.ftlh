<@ui.page "Bundles" "/bundles">
  <@ui.heading "Bundles" "Every input that was accepted, exactly as it was sent."/>
  <@form.search "/bundles" "Show"><@form.entity/></@form.search>
  <#list bundles.items>
    <@ui.table "Bundles", ["Bundle", "Entity", "Valuation date", "#Policies", "File", "Submitted by", "Submitted"]>
      <#items as bundle>
        <tr>
          <th scope="row" class="whole"><a href="/bundles/${bundle.id}">Bundle ${bundle.id}</a></th>
          <td class="prose">${bundle.entity}</td>
          <td class="whole">${bundle.valuationDate}</td>
          <td class="number">${show.number(bundle.policies, 0)}</td>
          <td>${bundle.fileName}</td>
          <td>${bundle.submittedBy}</td>
          <td class="whole">${show.instant(bundle.submittedAt)}</td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <p class="empty">There is no bundle here. Preparers add them under “Submit”.</p>
  </#list>
  <@ui.pager bundles "/bundles"/>
</@ui.page>
