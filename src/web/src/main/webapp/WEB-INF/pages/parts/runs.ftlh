<#-- The frame around a run's pages, and the ways in which other pages show runs. -->

<#macro state run>
  <#if run.supersededBy??><@ui.state "superseded"/><#else><@ui.state run.status?lower_case/></#if>
  <#if run.kind == "WHAT_IF"> <@ui.state "what-if"/></#if>
</#macro>

<#macro link id><a href="/runs/${id}">run ${id}</a></#macro>

<#-- How far a run or a job is. The script keeps it up to date from the page at the address. -->
<#macro progress address work prefix="">
  <div data-progress="${address}">
    <p><label for="progress" role="status">${(work.status == "QUEUED")?then("Waiting for its turn", prefix + (work.phase!"Starting")?cap_first)}</label></p>
    <progress id="progress" max="100" value="${work.percent}"></progress> <span>${work.percent}%</span>
  </div>
</#macro>

<#macro frame title here>
  <#local base = "/runs/" + run.id>
  <@ui.page "${title} · Run ${run.id}" "/runs">
    <#local about>Run ${run.id} at ${show.date(run.valuationDate)} &ensp;<@state run/></#local>
    <@ui.heading run.entity about>
      <#if run.canReject && here != "/sign-off"><a class="button primary" href="${base}/sign-off">Approve or reject</a></#if>
      <#if run.kind == "WHAT_IF" && run.status.hasResults()>
        <@form.post "/jobs/comparisons">
          <input type="hidden" name="earlier" value="${run.baseRunId}">
          <input type="hidden" name="later" value="${run.id}">
          <button>Compare with run ${run.baseRunId}</button>
        </@form.post>
      </#if>
      <#if run.status.hasResults()><a class="button" href="/api${base}/report.pdf">Report (PDF)</a></#if>
    </@ui.heading>
    <#if run.kind == "WHAT_IF">
      <p class="message warn">A what-if on <@link run.baseRunId/>, with ${run.whatIf?replace("\n", ", ")?replace("=", " = ")}.
        It cannot be approved.</p>
    </#if>
    <#if run.supersededBy??>
      <p class="message warn">This run has been restated: <@link run.supersededBy/> supersedes it.</p>
    <#elseif run.newerBundleId??>
      <p class="message warn">This run does not use the latest input: <a href="/bundles/${run.newerBundleId}">bundle ${run.newerBundleId}</a> has since been submitted for the same date.</p>
    </#if>
    <#if run.status.hasResults()>
      <#if !document??><p class="message bad">The stored report has been altered, and is not shown. Verify the run under “Downloads and checks”.</p></#if>
      <div class="with-contents">
        <details class="contents" open>
          <summary>Contents of this run</summary>
          <nav aria-label="This run">
            <ul>
              <li><@ui.link base + "/policies" "Policies" base + here/></li>
              <#if run.files?filter(file -> file.name == "filing.json")?has_content><li><@ui.link base + "/filing" "Filing" base + here/></li></#if>
              <li><@ui.link base + "/files" "Downloads and checks" base + here/></li>
              <li><@ui.link base + "/sign-off" "Sign-off" base + here/></li>
              <#if run.canRerun><li><@ui.link base + "/what-if" "What-if" base + here/></li></#if>
              <li><a href="/compare?later=${run.id}">Compare with another run</a></li>
            </ul>
            <#list (document.sections)![]>
              <ul><#items as each>
                <li><@ui.link each?is_first?then(base, base + "/sections/" + each.id) each.title base + here/></li>
              </#items></ul>
            </#list>
          </nav>
        </details>
        <div><#nested></div>
      </div>
    <#else>
      <#nested>
    </#if>
  </@ui.page>
</#macro>

<#-- Whether an XBRL file may be sent. -->
<#macro readiness ready>
  <#if !ready><@ui.state "bad" "Not ready"/>
  <#elseif run.supersededBy??><@ui.state "superseded"/>
  <#elseif run.status == "APPROVED"><@ui.state "good" "Ready to submit"/>
  <#elseif run.status == "REJECTED"><@ui.state "rejected"/>
  <#else><@ui.state "waiting" "Ready, once approved"/></#if>
</#macro>

<#macro figure label text unit="">
  <div><dt>${label}</dt>
    <#if text == "n/c"><dd class="absent">Not computed</dd><#else><dd>${text} <small>${unit}</small></dd></#if>
  </div>
</#macro>

<#macro headline run>
  <#local figures = run.headline scale = show.scale(figures) unit = scale.label(run.currency)>
  <dl class="figures">
    <@figure "Solvency ratio" show.percent(figures.solvencyRatio, 1)/>
    <@figure "Own funds" show.amount(figures.ownFunds, scale) unit/>
    <@figure "SCR" show.amount(figures.scr, scale) unit/>
    <@figure "MCR" show.amount(figures.mcr, scale) unit/>
    <@figure "Solvency I margin" show.amount(figures.solvency1Margin, scale) unit/>
  </dl>
  <#if !figures.solvencyRatio??><p class="note"><a href="/runs/${run.id}">The run’s report</a> says what the missing figures need.</p></#if>
  <#if (figures.solvencyRatio!1) lt 1><p class="message bad">Own funds do not cover the SCR.</p></#if>
</#macro>
