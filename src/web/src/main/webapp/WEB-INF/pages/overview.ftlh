<#macro runItems list text>
  <#list list as run>
    <li><@runs.state run/> &ensp;<a href="/runs/${run.id}">Run ${run.id} at ${show.date(run.valuationDate)}</a> ${text}</li>
  </#list>
</#macro>

<@ui.page "Overview" "/">
  <@ui.heading "Overview">
    <#if ui.holds("PREPARER")><a class="button primary" href="/submit">Submit a bundle</a></#if>
  </@ui.heading>
  <#list panels as panel>
    <#assign overview = panel.overview entity = overview.entity>
    <section class="entity">
      <div class="heading">
        <div>
          <h2>${entity.name}</h2>
          <#if overview.latest??>
            <p><a href="/runs/${overview.latest.id}">Run ${overview.latest.id} at ${show.date(overview.latest.valuationDate)}</a>
              &ensp;<@runs.state overview.latest/></p>
          </#if>
        </div>
        <p>
          <#if entity.nextCloses?has_content>
            Next close: ${show.date(entity.nextCloses[0].periodEnd)}, <a href="/entities/${entity.id}">due ${show.local(entity.nextCloses[0].dueAt)}</a>
          <#else>
            <a href="/entities/${entity.id}">No close is scheduled</a>
          </#if>
        </p>
      </div>
      <#if (overview.latest.headline)??>
        <@runs.headline overview.latest/>
      <#else>
        <p class="empty">No run has finished yet. The figures appear here once a preparer has submitted a bundle.</p>
      </#if>
      <#if (overview.waiting + overview.failed + overview.awaitingMe + overview.inProgress)?has_content>
        <ul class="attention" aria-label="Needs attention">
          <#list overview.waiting as close>
            <li><@ui.state close.late?then("late", "waiting")/> &ensp;The close at ${show.date(close.periodEnd)} has been due since
              ${show.instant(close.dueAt)} and has no ${close.hasInput?then("result", "bundle")}.</li>
          </#list>
          <@runItems overview.failed "needs a corrected bundle or a new start."/>
          <@runItems overview.awaitingMe "waits for your sign-off."/>
          <@runItems overview.inProgress "is under way."/>
        </ul>
      <#else>
        <p class="muted">Nothing is late, has failed or waits for you.</p>
      </#if>
      <div class="columns">
        <#list panel.charts as chart>
          <#assign scale = show.scale(overview.latest.headline)>
          <@report.chart chart scale scale.label(overview.latest.currency)/>
        </#list>
      </div>
    </section>
  <#else>
    <p class="empty">
      <#if ui.holdsEverywhere("ADMINISTRATOR")>
        There is no entity yet. <a href="/submit">Submit a bundle</a>, which adds the entity that it names, or <a href="/entities">add an entity</a>.
      <#else>
        You have no role for any entity yet. Ask an administrator for one.
      </#if>
    </p>
  </#list>
</@ui.page>
