<#assign contents = {
  "cashflows.csv": "Each tariff’s expected payments, by month and then by year",
  "certificate.pdf": "The sign-off, naming the report’s hash",
  "evidence.zip": "Input, results and a signed manifest, to be checked offline",
  "filing-annual.xbrl": "The annual submission",
  "filing.json": "The submissions’ forms and findings as data",
  "filing.xbrl": "The quarterly submission",
  "policies.csv": "Each policy’s figures",
  "report.json": "The report’s text, tables and charts as data",
  "report.pdf": "The report",
  "results.json": "Every result, in full precision",
  "results.xlsx": "The report’s tables as a workbook",
  "run.json": "The engine’s version and build, and the rule set",
  "sfcr.pdf": "The public templates, in thousands",
  "sfcr.xlsx": "The same as a workbook",
  "templates.xlsx": "The supervisory templates"
}>
<#macro differences replay>
  <#if replay.corrections?has_content>
    <h2>Corrections made between the two engines</h2>
    <ul><#list replay.corrections as correction><li>${correction.version}: ${correction.text}</li></#list></ul>
  </#if>
  <h2>Differences</h2>
  <p>Figures that differ: ${show.number(replay.differing, 0)}.
    <#if replay.differing gt 50>These are the largest 50; the API and the command line list more.<#else>The largest come first.</#if></p>
  <@ui.table "Differences", ["Figure", "Policy", "#Recorded", "#Recomputed"]>
    <#list replay.differences[0..*50] as difference>
      <tr>
        <th scope="row" class="hash">${difference.figure}</th>
        <td>${difference.policy}</td>
        <td class="number">${difference.recorded}</td>
        <td class="number">${difference.recomputed}</td>
      </tr>
    </#list>
  </@ui.table>
</#macro>
<@runs.frame "Downloads and checks" "/files">
  <#if check?? && check.replay?? && check.replay.differing gt 0>
    <@ui.outcome false, check.summary, []/>
    <@differences check.replay/>
  <#elseif check??>
    <@ui.outcome check.passed check.summary check.findings/>
  </#if>
  <h2>Downloads</h2>
  <#list run.files>
    <@ui.table "Downloads", ["File", "Holds", "#Bytes", "SHA-256"]>
      <#items as file>
        <tr>
          <th scope="row"><a href="/api/runs/${run.id}/${file.name}">${file.name}</a></th>
          <td class="prose">${contents[file.name]!}<#if (filed.ready[file.name])??> <@runs.readiness filed.ready[file.name]/></#if></td>
          <td class="number"><#if file.size??>${show.number(file.size, 0)}</#if></td>
          <#if file.sha256??><td class="hash">${file.sha256}</td><#else><td class="muted">Put together on request</td></#if>
        </tr>
      </#items>
    </@ui.table>
    <#if ui.holds("AUDITOR", "ADMINISTRATOR")>
      <p><a href="/api/ledger/checkpoint">Download a checkpoint of the ledger</a> and keep it elsewhere with the evidence.</p>
    </#if>
    <h2>Checks</h2>
    <p>Verifying holds the run and every byte of its files against the ledger. Replaying also values the bundle again,
      which takes as long as the run did. It uses the engine that made the run, which must give the same bytes. If the
      archive does not have that engine, today’s must give the same figures.</p>
    <div class="actions">
      <@form.post "/runs/${run.id}/verification"><button>Verify</button></@form.post>
      <@form.post "/jobs/replays"><input type="hidden" name="run" value="${run.id}"><button>Replay</button></@form.post>
    </div>
  <#else>
    <p class="empty">This run has no results to download.</p>
  </#list>
</@runs.frame>
