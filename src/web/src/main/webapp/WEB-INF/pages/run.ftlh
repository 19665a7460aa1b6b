<@runs.frame "Summary" "">
  <#if run.status.inProgress()>
    <@runs.progress "/runs/${run.id}" run/>
    <#if run.failure??><p class="message warn">The last attempt did not finish: ${run.failure}</p></#if>
    <p class="note">You may leave this page; the run goes on. <a href="/runs/${run.id}">Refresh</a></p>
    <#if run.canCancel><@form.post "/runs/${run.id}/cancellation"><button class="danger">Cancel the run</button></@form.post></#if>
  <#elseif run.status == "FAILED">
    <p class="message bad">The run failed and left no results.</p>
    <@ui.bullets (run.failure!"")?split("\n")/>
  <#elseif run.status == "CANCELLED">
    <p class="empty">The run was cancelled and left no results. A preparer can start another from <a href="/bundles/${run.bundleId}">its bundle</a>.</p>
  <#elseif document??>
    <@report.section document.sections[0] document "/runs/${run.id}"/>
  </#if>
  <h2>Record</h2>
  <dl class="facts">
    <dt>Input</dt><dd><a href="/bundles/${run.bundleId}">Bundle ${run.bundleId}</a>, submitted by ${run.submittedBy}</dd>
    <dt>Queued</dt><dd>${show.instant(run.queuedAt)} by ${run.startedBy!"the schedule"}</dd>
    <#if run.finishedAt??><dt>Ended</dt><dd>${show.instant(run.finishedAt)}<#if run.attempts gt 1>, at attempt ${run.attempts}</#if></dd></#if>
    <#if run.engineVersion??><dt>Engine</dt><dd>${run.engineVersion}</dd></#if>
    <#if run.engineBuild??><dt>Build</dt><dd class="hash">${run.engineBuild}</dd></#if>
    <#if run.decision??><dt>${show.words(run.status)}</dt><dd>${show.instant(run.decision.at)} by ${run.decision.by}</dd></#if>
  </dl>
</@runs.frame>
