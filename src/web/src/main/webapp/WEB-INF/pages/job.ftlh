<#assign comparing = job.otherRunId?? title = comparing?then("Comparison", "Replay")>
<@ui.page title comparing?then("/compare", "/runs")>
  <#assign about>Of <@runs.link job.runId/><#if comparing> and <@runs.link job.otherRunId/></#if> &ensp;<@ui.state job.status?lower_case/></#assign>
  <@ui.heading title about/>
  <#if job.status.inProgress()>
    <@runs.progress "/jobs/${job.id}" job comparing?then("Valuation ${job.valuation}: ", "")/>
    <p class="note">You may leave this page; the work goes on, and its outcome stays at this address for a day. <a href="/jobs/${job.id}">Refresh</a></p>
    <@form.post "/jobs/${job.id}/cancellation"><button class="danger">Cancel</button></@form.post>
  <#elseif job.failure??>
    <p class="message bad">The ${title?lower_case} could not be made.</p>
    <@ui.bullets job.failure?split("\n")/>
  <#else>
    <p class="empty">The ${title?lower_case} was cancelled.</p>
  </#if>
</@ui.page>
