<@ui.page "Compare" "/compare">
  <@ui.heading "Compare two runs" "Two runs of one entity side by side, and the movement from the earlier to the later."/>
  <#if choices?size gt 1>
    <#assign options = [["", "Choose a run"]] + choices?map(run ->
        [run.id, "${run.entity} · ${run.valuationDate} · run ${run.id} (${(run.kind == 'WHAT_IF')?then('what-if', run.status?lower_case)})"])>
    <@form.post "/jobs/comparisons" "row">
      <@form.select "earlier" "Earlier run" options earlier!""/>
      <@form.select "later" "Later run" options later!""/>
      <button class="primary">Compare</button>
    </@form.post>
  </#if>
  <#if comparison??>
    <p>${comparison.entity}: <@runs.link earlier/> and <@runs.link later/>.</p>
    <@report.whole comparison/>
  <#elseif choices?size gt 1>
    <p class="empty">Choose two runs. The movement analysis values the portfolio once for each step, so it takes longer than a run.</p>
  <#else>
    <p class="empty">There is nothing to compare until two runs have finished.</p>
  </#if>
</@ui.page>
