<@ui.page "Fair price" "/fair-price">
  <@ui.heading "Fair price" "Bacinello’s participating endowment. Give the market rate and two of the other terms, and leave the third empty."/>
  <@form.search "/fair-price" "Solve">
    <@form.input name="marketRate" label="Market rate, continuous (%)" required=true inputmode="decimal"/>
    <@form.input name="technicalRate" label="Technical rate (%)" inputmode="decimal"/>
    <@form.input name="participation" label="Participation (%)" inputmode="decimal"/>
    <@form.input name="volatility" label="Fund’s volatility (%)" inputmode="decimal"/>
  </@form.search>
  <#if terms??>
    <h2>The fair contract</h2>
    <dl class="figures">
      <@runs.figure "Market rate" show.percent(terms.marketRate, 2)/>
      <@runs.figure "Technical rate" show.percent(terms.technicalRate, 2)/>
      <@runs.figure "Participation" show.percent(terms.participation, 2)/>
      <@runs.figure "Volatility" show.percent(terms.volatility, 2)/>
    </dl>
    <h2>Trade-offs</h2>
    <p>Every contract on a curve is fair. One above it gives the policyholder more than the premium pays for.</p>
    <div class="columns"><#list charts as chart><@report.chart chart scale ""/></#list></div>
  <#else>
    <p class="empty">A contract is fair when its premium equals the market value of its benefits.
      <a href="/fair-price?marketRate=5&amp;technicalRate=2&amp;volatility=10">See an example</a>.</p>
  </#if>
</@ui.page>
