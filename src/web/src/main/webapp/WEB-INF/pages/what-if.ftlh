<@runs.frame "What-if" "/what-if">
  <h2>What-if</h2>
  <#if run.canRerun>
    <p>Values the same bundle with the changes below, as a new run that is marked as a what-if and cannot be approved.
      An empty field changes nothing. Write rates as decimals or with a per cent sign: 0.005 or 0.5%.</p>
    <@form.post "/runs/${run.id}/what-if">
      <div class="columns">
        <#list choices as choice><@form.input name=choice.key label=choice.label/></#list>
      </div>
      <button class="primary">Start the what-if run</button>
    </@form.post>
  <#else>
    <p class="empty">Only the entity’s preparers start what-if runs.</p>
  </#if>
</@runs.frame>
