<@runs.frame "Policy " + entered.policy "/policies">
  <p class="trail"><a href="/runs/${run.id}/policies">Policies</a> › ${entered.policy}</p>
  <@report.whole workings/>
</@runs.frame>
