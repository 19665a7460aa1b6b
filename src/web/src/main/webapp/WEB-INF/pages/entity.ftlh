<#assign schedule = entity.schedule>
<@ui.page entity.name "/entities">
  <@ui.heading entity.name><a class="button" href="/runs?entityId=${entity.id}">Its runs</a></@ui.heading>
  <div class="columns">
    <section>
      <h2>Next closes</h2>
      <#list entity.nextCloses>
        <p>${show.words(schedule.frequency)}, ${schedule.delayDays} ${schedule.dayCount?lower_case} ${(schedule.delayDays == 1)?then("day", "days")}
          after the period’s end. A close whose bundle is missing waits for it.</p>
        <@ui.table "Next closes", ["Period ending", "Due"]>
          <#items as close><tr><th scope="row">${show.date(close.periodEnd)}</th><td>${show.local(close.dueAt)}</td></tr></#items>
        </@ui.table>
      <#else>
        <p class="empty">The schedule is off, so runs start only by hand.</p>
      </#list>
    </section>
    <#if entity.myRoles?seq_contains("ADMINISTRATOR")>
      <section>
        <h2>Schedule</h2>
        <@form.post "/entities/${entity.id}/schedule">
          <div class="row">
            <@form.select "enabled" "Schedule", [["true", "On"], ["false", "Off"]] schedule.enabled?c/>
            <@form.select "frequency" "Frequency" form.worded(["monthly", "quarterly", "yearly"]) schedule.frequency?lower_case/>
          </div>
          <div class="row">
            <@form.input name="delayDays" label="Days after the period’s end" type="number" value=schedule.delayDays required=true min=0/>
            <@form.select "dayCount" "Kind of days" form.worded(["calendar", "working"]) schedule.dayCount?lower_case/>
          </div>
          <div class="row">
            <@form.input name="time" label="Time" type="time" value=schedule.time required=true/>
            <@form.input name="zone" label="Time zone" value=schedule.zone required=true list="zones"/>
            <datalist id="zones"><#list zones as zone><option value="${zone}"></option></#list></datalist>
          </div>
          <@form.input name="graceDays" label="Days of grace" type="number" value=schedule.graceDays required=true min=0
              hint="A close that has no result this many calendar days after it fell due is late."/>
          <@form.text name="holidays" label="Holidays" value=schedule.holidays?join(" ") hint="Weekdays that are not working days, such as 2027-01-01 2027-01-06."/>
          <button class="primary">Save the schedule</button>
        </@form.post>
      </section>
    </#if>
  </div>
</@ui.page>
