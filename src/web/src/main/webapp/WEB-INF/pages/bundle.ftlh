<@ui.page "Bundle ${bundle.id}" "/bundles">
  <@ui.heading bundle.entity "Bundle ${bundle.id} at ${show.date(bundle.valuationDate)}">
    <a class="button" href="/api/bundles/${bundle.id}/content">Download as submitted</a>
    <#if mayRun>
      <@form.post "/bundles/${bundle.id}/runs">
        <input type="hidden" name="key" value="${key}">
        <button class="primary">Start a run</button>
      </@form.post>
    </#if>
  </@ui.heading>
  <dl class="facts">
    <dt>Policies</dt><dd>${show.number(bundle.policies, 0)}</dd>
    <dt>Submitted</dt><dd>${show.instant(bundle.submittedAt)} by ${bundle.submittedBy}</dd>
    <dt>File</dt><dd>${bundle.fileName}, ${show.number(bundle.size, 0)} bytes</dd>
    <dt>SHA-256</dt><dd class="hash">${bundle.sha256}</dd>
    <dt>Runs</dt><dd><a href="/runs?entityId=${bundle.entityId}&amp;from=${bundle.valuationDate}&amp;to=${bundle.valuationDate}">The entity’s runs at this date</a></dd>
  </dl>
  <@ui.changes bundle.warnings changed/>
</@ui.page>
