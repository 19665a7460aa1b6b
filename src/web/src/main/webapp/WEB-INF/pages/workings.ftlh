<@runs.frame "Policy " + entered.policy "/policies">
  <p class="trail"><a href="/runs/${run.id}/policies">Policies</a> › ${entered.policy}</p>
  <@form.search "/runs/${run.id}/workings" "List its payments">
    <input type="hidden" name="policy" value="${entered.policy}">
    <@form.input name="year" label="Policy year, or 0 for all" type="number"/>
  </@form.search>
  <@report.whole workings/>
</@runs.frame>
