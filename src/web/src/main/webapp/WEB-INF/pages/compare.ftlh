<@ui.page "Compare" "/compare">
  <@ui.heading "Compare two runs" "Two runs of one entity side by side, and the movement from the earlier to the later."/>
  <#if choices?size gt 1>
    <#assign options = [["", "Choose a run"]] + choices?map(run ->
        [run.id, "${run.entity} · ${run.valuationDate} · run ${run.id} (${(run.kind == 'WHAT_IF')?then('what-if', run.status?lower_case)})"])>
    <@form.search "/compare" "Compare">
      <@form.select "earlier" "Earlier run" options/>
      <@form.select "later" "Later run" options/>
    </@form.search>
  </#if>
  <#if comparison??>
    <p>${comparison.entity}: <@runs.link entered.earlier/> and <@runs.link entered.later/>.</p>
    <@report.whole comparison/>
  <#elseif choices?size gt 1>
    <p class="empty">Choose two runs. The movement analysis values the portfolio once for each step, so it takes longer than a run.</p>
  <#else>
    <p class="empty">There is nothing to compare until two runs have finished.</p>
  </#if>
</@ui.page>
