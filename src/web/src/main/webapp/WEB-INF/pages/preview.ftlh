<@ui.page "Review the bundle" "/submit">
  <@ui.heading "Review the bundle" "It has no problems. Nothing is kept until you submit it.">
    <a class="button" href="/submit">Choose other files</a>
    <@form.post "/submit/confirmation">
      <input type="hidden" name="upload" value="${upload}">
      <button class="primary">Submit and run</button>
    </@form.post>
  </@ui.heading>
  <dl class="facts">
    <dt>Entity</dt><dd>${preview.entity}</dd>
    <dt>Valuation date</dt><dd>${show.date(preview.valuationDate)}</dd>
    <dt>Currency</dt><dd>${preview.currency}</dd>
    <dt>Policies</dt><dd>${show.number(preview.policies, 0)}</dd>
    <dt>File</dt><dd>${fileName}</dd>
    <dt>Estimate</dt><dd>${preview.forecast.describe()}</dd>
  </dl>
  <@ui.changes preview.warnings preview/>
</@ui.page>
